package org.baton.lang.exchange;

import java.util.ArrayList;
import java.util.List;
import org.baton.model.BatonFactory;
import org.baton.model.InformationElement;
import org.baton.model.Literal;

/**
 * An IE as a table's cell lists it: {@code IMSI}, {@code Cause = 16} or {@code Cause: 16}.
 *
 * @param value empty if there is none
 */
record ListedIe(String name, String value) {
    /** Semicolons and line breaks part them, or else commas; but nothing does inside brackets. */
    static List<ListedIe> in(String cell) {
        List<String> parts = split(cell, ";\r\n");
        return (parts.size() > 1 ? parts : split(cell, ","))
                .stream()
                        .map(part -> CallFlow.oneLine(part)
                                .replaceAll("^[-*•] |,$", "")
                                .strip())
                        .filter(part -> !part.isEmpty() && !part.equals("-"))
                        .map(ListedIe::of)
                        .toList();
    }

    private static ListedIe of(String text) {
        List<String> parts = split(text, "=:");
        String name = parts.get(0);
        return parts.size() == 1 || name.isBlank()
                ? new ListedIe(text, "")
                : new ListedIe(name.strip(), text.substring(name.length() + 1).strip());
    }

    private static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth = Math.max(0, depth + ("([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0));
            if (depth == 0 && separators.indexOf(c) >= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    InformationElement named(String spelling) {
        InformationElement ie = BatonFactory.eINSTANCE.createInformationElement();
        ie.setName(spelling);
        if (!value.isEmpty()) {
            Literal literal = BatonFactory.eINSTANCE.createLiteral();
            literal.setText(value);
            ie.setValue(literal);
        }
        return ie;
    }
}
