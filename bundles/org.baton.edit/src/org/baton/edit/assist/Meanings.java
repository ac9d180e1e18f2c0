package org.baton.edit.assist;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.edit.Captions;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.lang.OptionInfo;
import org.baton.lang.Printer;
import org.baton.lang.Problem;
import org.baton.lang.Program;
import org.baton.model.Definition;
import org.baton.model.Fragment;
import org.baton.model.IeType;
import org.baton.model.MessageType;
import org.baton.model.Node;
import org.baton.model.Option;
import org.baton.model.Setting;
import org.baton.model.Term;
import org.baton.model.Timer;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** What there is to say about a declaration, in a few lines. */
public final class Meanings {
    private Meanings() {}

    /** For the pointer resting on a text: its problems there, then what the name means. Empty if there is nothing. */
    public static String hover(Source source, int offset) {
        Stream<String> problems = source.analysis().problems().stream()
                .filter(it -> it.location().file().equals(source.fileName())
                        && Span.of(it.location()).contains(offset))
                .map(Problem::message);
        Stream<String> meaning =
                Mentions.at(source, offset).flatMap(Mention::declaration).map(it -> of(source.program(), it)).stream();
        return Stream.concat(problems, meaning).collect(Collectors.joining("\n\n"));
    }

    public static String of(Program program, EObject declaration) {
        if (declaration instanceof Option option) {
            return option(program.options().get(option.getName()));
        } else if (declaration instanceof Node node) {
            String type = node.getTypes().stream()
                    .findFirst()
                    .flatMap(program.vocabulary()::nodeType)
                    .map(Term::getMeaning)
                    .orElse("");
            return lines(
                    Captions.of(node) + ": "
                            + (node.getTypes().isEmpty() ? "a node" : String.join(" or ", node.getTypes())),
                    type);
        } else if (declaration instanceof MessageType type) {
            String answers =
                    type.getAnswers().isEmpty() ? "" : "Answered by " + String.join(" or ", type.getAnswers()) + ".";
            return lines(aside(type.getName(), type.getProtocol()), type.getMeaning(), answers);
        } else if (declaration instanceof IeType type) {
            return lines(aside(type.getName(), type.getType()), type.getMeaning());
        } else if (declaration instanceof Timer timer) {
            return lines(aside(timer.getTitle(), timer.getDurationMs() + " ms"), timer.getMeaning());
        } else if (declaration instanceof Setting setting) {
            return lines(aside(setting.getName(), setting.getValue()), setting.getMeaning());
        } else if (declaration instanceof Term term) {
            return lines(term.getName(), term.getMeaning());
        } else if (declaration instanceof Fragment fragment) {
            String parameters = Stream.concat(fragment.getNodes().stream(), fragment.getParameters().stream())
                    .map(Printer::print)
                    .collect(Collectors.joining(", "));
            return lines(fragment.getTitle(), fragment.getName() + "(" + parameters + ")");
        } else if (declaration instanceof Unit unit) {
            return lines(Captions.of(unit), unit.getDescription());
        }
        return declaration instanceof Definition ? Printer.print(declaration) : Captions.of(declaration);
    }

    static String option(OptionInfo option) {
        Stream<String> values = IntStream.range(0, option.values().size())
                .mapToObj(i -> "• " + option.values().get(i) + (i == 0 ? " (default)" : "")
                        + (option.valueMeanings().get(i).isEmpty()
                                ? ""
                                : ": " + option.valueMeanings().get(i)));
        return lines(aside(option.name(), "option"), option.meaning(), values.collect(Collectors.joining("\n")));
    }

    private static String aside(String name, @Nullable String remark) {
        return remark == null || remark.isEmpty() ? name : name + " (" + remark + ")";
    }

    private static String lines(@Nullable String... lines) {
        StringJoiner text = new StringJoiner("\n");
        for (String line : lines) {
            if (line != null && !line.isEmpty()) {
                text.add(line);
            }
        }
        return text.toString();
    }
}
