package org.baton.edit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.lang.BadInputException;
import org.baton.lang.Lexeme;
import org.baton.lang.Printer;
import org.baton.lang.Syntax;
import org.baton.model.BatonFactory;
import org.baton.model.Reference;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Small pieces of the language, from what a user has typed into a field. */
public final class Code {
    private static final int PROSE_WIDTH = 104;

    private Code() {}

    /** An expression that prints as it was typed. Reading the new text then finds what is wrong with it. */
    public static Reference typed(String text) {
        Reference verbatim = BatonFactory.eINSTANCE.createReference();
        verbatim.setName(required(text));
        return verbatim;
    }

    public static @Nullable Reference typedOrNull(String text) {
        return text.isBlank() ? null : typed(text);
    }

    /** @throws BadInputException if it is empty, or would hide the rest of its line */
    public static String required(String text) {
        if (text.isBlank()) {
            throw new BadInputException("this cannot be empty");
        }
        if (endsInComment(text)) {
            throw new BadInputException("# starts a comment; put a text in quotes");
        }
        return text.strip().replace("\r\n", "\n");
    }

    static boolean endsInComment(String text) {
        List<Lexeme> words = Lexeme.scan(text);
        return !words.isEmpty() && words.get(words.size() - 1).kind() == Lexeme.Kind.COMMENT;
    }

    /** @throws BadInputException if it cannot be an id */
    public static String name(String text) {
        if (!Syntax.isName(required(text))) {
            throw new BadInputException("'" + text.strip() + "' cannot be a name; try " + Syntax.nameFrom(text, "my"));
        }
        return text.strip();
    }

    /** @throws BadInputException if it is neither empty nor the number of a step */
    public static @Nullable String number(String text) {
        String number = text.strip();
        if (!number.isEmpty() && !Syntax.isStepNumber(number) && !number.matches("@[0-9]+")) {
            throw new BadInputException("'" + number + "' cannot be a step's number; write it like 5, 5a or A1");
        }
        return number.isEmpty() ? null : number;
    }

    /** @throws BadInputException if it is not a whole number of them; nothing is none */
    public static int milliseconds(String text) {
        if (!text.strip().matches("[0-9]{0,9}")) {
            throw new BadInputException("'" + text.strip() + "' is not a whole number of milliseconds");
        }
        return text.isBlank() ? 0 : Integer.parseInt(text.strip());
    }

    /** The parts between commas or bars. */
    public static List<String> list(String text) {
        return Stream.of(text.split("[,|]"))
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .toList();
    }

    public static @Nullable String orNull(String text) {
        return text.isBlank() ? null : text.strip();
    }

    public static String quoted(String text) {
        return '"' + escaped(text).replace("\"", "\\\"") + '"';
    }

    public static String ie(String name) {
        return "<" + escaped(name).replace("<", "\\<").replace(">", "\\>") + ">";
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\\\").replaceAll("\r\n|[\r\n]", "\\\\n");
    }

    /** Quoted, on as many lines as it needs. */
    static String prose(String text) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > PROSE_WIDTH && rest.lastIndexOf(' ', PROSE_WIDTH) > 0) {
            int space = rest.lastIndexOf(' ', PROSE_WIDTH);
            lines.add(quoted(rest.substring(0, space)));
            rest = rest.substring(space + 1);
        }
        lines.add(quoted(rest));
        return String.join("\n", lines);
    }

    /** As its author wrote it; empty if there is none. */
    public static String of(Source source, @Nullable EObject part) {
        if (part == null) {
            return "";
        }
        return source.owns(part) ? Lines.excerpt(source.text(), Span.of(part)) : Printer.print(part);
    }
}
