package org.baton.edit.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.baton.edit.Captions;
import org.baton.edit.Elements;
import org.baton.edit.Span;
import org.baton.edit.assist.ContextFields;
import org.baton.edit.gesture.Terms;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.model.Alternative;
import org.baton.model.Branch;
import org.baton.model.Loop;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.baton.model.TimerVerb;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/** What the lists of a form offer. */
public final class Picks {
    static final String VALUE_HINT = "\"a text\", 5, or a field such as mm.imsi";
    static final String PLACE_HINT = "a field such as session.state";

    private Picks() {}

    static List<String> nodes(EObject at) {
        return Elements.nodesAt(at).stream().map(Node::getName).toList();
    }

    /** Each value of each option that the procedure offers. */
    static List<String> conditions(Program program) {
        List<String> conditions = new ArrayList<>();
        for (OptionInfo option : program.offeredOptions()) {
            if (option.isYesNo()) {
                conditions.addAll(List.of(option.name(), "not " + option.name()));
            } else {
                option.values().forEach(value -> conditions.add(option.name() + " is " + value));
            }
        }
        return conditions;
    }

    /** What the label of an element on the diagram could be. */
    public static List<String> labels(Program program, EObject element) {
        if (element instanceof Message it) {
            return Terms.messagesBetween(
                    program, it.getSender(), it.getReceiver(), Span.of(it).start());
        } else if (element instanceof Loop) {
            return lists(program, element);
        }
        return element instanceof Branch || element instanceof Alternative ? conditions(program) : List.of();
    }

    static List<String> places(Program program) {
        return ContextFields.of(program).paths();
    }

    static List<String> values(Program program) {
        return Stream.concat(Stream.of("\"yes\"", "new tunnel", "new number"), places(program).stream())
                .toList();
    }

    static List<String> ies(Program program) {
        return program.vocabulary().ieNames().stream()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /** The lists that a loop can go through. */
    static List<String> lists(Program program, EObject at) {
        Set<String> lists = new TreeSet<>();
        for (Unit unit : program.units()) {
            Elements.all(unit, Reference.class).stream()
                    .filter(it ->
                            it.getRoot() == Root.CONTEXT && !it.getSegments().isEmpty())
                    .filter(it -> it.getSegments().get(0).getKey() != null)
                    .forEach(it -> lists.add(it.getName()));
        }
        return nodes(at).stream()
                .flatMap(node -> lists.stream().map(list -> node + ":" + list))
                .toList();
    }

    static List<String> verbs() {
        return TimerVerb.VALUES.stream().map(Captions::verb).toList();
    }

    static TimerVerb verb(String word) {
        return TimerVerb.VALUES.get(verbs().indexOf(word));
    }
}
