package org.baton.lang.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.baton.model.FieldType;
import org.baton.model.IeType;
import org.baton.model.Interface;
import org.baton.model.Lifetime;
import org.baton.model.MessageType;
import org.baton.model.NodeType;
import org.baton.model.Option;
import org.baton.model.OptionValue;
import org.baton.model.Setting;
import org.baton.model.Term;
import org.baton.model.Timer;

/** Prints options, settings, timers and the entries of a dictionary. */
final class TermPrinter {
    private TermPrinter() {}

    static Doc print(Term term) {
        String name = term.getName();
        Doc meaning = Words.meaning(term.getMeaning());
        if (term instanceof Option it) {
            return Doc.of(
                    (it.isShapesFlow() ? "flow option " : "option ") + name,
                    meaning,
                    values(it.getValues()),
                    ExpressionPrinter.guard(it.getRelevance()));
        } else if (term instanceof Setting it) {
            String value = Objects.toString(it.getValue(), "");
            return Doc.of(
                    "setting " + name,
                    meaning,
                    Doc.next("= " + (value.matches("0|[1-9][0-9]{0,5}") ? value : Words.quoted(value))));
        } else if (term instanceof Timer it) {
            return Doc.of(
                    "timer " + name + " " + Words.quoted(it.getTitle()) + " " + Words.duration(it.getDurationMs()),
                    meaning);
        } else if (term instanceof NodeType it) {
            return Doc.of("type " + name + " in " + it.getLayer(), meaning);
        } else if (term instanceof Interface it) {
            String latency = it.getLatencyMs() == 0 ? "" : " " + Words.duration(it.getLatencyMs());
            return Doc.of(
                    "interface " + name + " joins " + it.getFirstType() + ", " + it.getSecondType() + " with "
                            + it.getProtocol() + latency,
                    meaning);
        } else if (term instanceof MessageType it) {
            String answers = it.getAnswers().stream().map(Words::quoted).collect(Collectors.joining(" | "));
            return Doc.of(
                    "message " + Words.quoted(name) + Words.after(" in ", it.getProtocol()),
                    meaning,
                    answers.isEmpty() ? "" : Doc.next("answered by " + answers));
        } else if (term instanceof IeType it) {
            return Doc.of("ie " + Words.ie(name) + Words.after(": ", it.getType()), meaning);
        } else if (term instanceof FieldType it) {
            return Doc.of(
                    "field " + name + (it.getLifetime() == Lifetime.LASTING ? "" : ": " + it.getLifetime()), meaning);
        }
        return Doc.of("protocol " + name, meaning);
    }

    private static Doc values(List<OptionValue> values) {
        List<Doc> parts = new ArrayList<>();
        for (OptionValue value : values) {
            String head = (parts.isEmpty() ? "= " : "| ") + value.getName();
            parts.add(Doc.of(Doc.LINE, value.getMeaning() == null ? head : Words.prose(head, value.getMeaning())));
        }
        return Doc.group(Doc.indent(parts.toArray()));
    }
}
