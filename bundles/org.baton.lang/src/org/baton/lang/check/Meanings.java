package org.baton.lang.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.baton.lang.Program;
import org.baton.model.Assignment;
import org.baton.model.Fragment;
import org.baton.model.InformationElement;
import org.baton.model.Library;
import org.baton.model.Loop;
import org.baton.model.Member;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Option;
import org.baton.model.Reference;
import org.baton.model.Segment;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/** What a name can mean anywhere in a program. */
final class Meanings {
    /** Every typed node starts with it. */
    private static final String CONFIGURATION = "config";

    private final Program program;
    private final Map<String, Set<String>> optionValues = new HashMap<>();
    private final Set<String> fields = new LinkedHashSet<>();
    private final Set<String> variables = new LinkedHashSet<>();
    private final Set<String> nodes = new LinkedHashSet<>();
    private final Map<Message, Set<String>> ies = new IdentityHashMap<>();
    private final Map<String, Set<Node>> receivers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private boolean surveyed;

    Meanings(Program program) {
        this.program = program;
        for (Unit unit : program.units()) {
            for (Option option : unit.getOptions()) {
                Set<String> values = optionValues.computeIfAbsent(option.getName(), name -> new LinkedHashSet<>());
                option.getValues().forEach(value -> values.add(value.getName()));
            }
        }
    }

    Program program() {
        return program;
    }

    /** Those of every declaration of the option, since shared text may test for a value that this file does not offer. */
    Set<String> values(String option) {
        return optionValues.get(option);
    }

    /** Letter case does not matter in IE names. */
    boolean carries(Message message, String ie) {
        return ies.computeIfAbsent(message, key -> {
                    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
                    message.getIes().forEach(it -> names.add(it.getName()));
                    return names;
                })
                .contains(ie);
    }

    /** Which node a parameter stands for is open, and so is what the importers of a library send. */
    boolean mayReceive(Node node, String ie) {
        survey();
        return program.root() instanceof Library
                || receivers.getOrDefault(ie, Set.of()).stream()
                        .anyMatch(it -> it == node || it.eContainer() != node.eContainer());
    }

    Set<String> sentIes() {
        survey();
        return receivers.keySet();
    }

    /** Whether some context could hold a field of this name. */
    boolean isField(String name) {
        return name.equals(CONFIGURATION) || program.vocabulary().field(name).isPresent() || fields().contains(name);
    }

    /** The names that anything is stored under. */
    Set<String> fields() {
        survey();
        return fields;
    }

    /** The loop keys and value parameters. */
    Set<String> variables() {
        survey();
        return variables;
    }

    /** The roles and node parameters. */
    Set<String> nodes() {
        survey();
        return nodes;
    }

    /** Reads every imported file, and so waits until a name is not found in a cheaper way. */
    private void survey() {
        if (!surveyed) {
            surveyed = true;
            program.units().forEach(unit -> unit.eAllContents().forEachRemaining(this::note));
        }
    }

    private void note(EObject part) {
        if (part instanceof Assignment assignment) {
            noteTarget(assignment.getTarget());
        } else if (part instanceof Member member) {
            noteTarget(member.getTarget());
        } else if (part instanceof InformationElement ie) {
            receivers
                    .computeIfAbsent(ie.getName(), name -> new HashSet<>())
                    .add(((Message) ie.eContainer()).getReceiver());
            Optional.ofNullable(ie.getDestination()).ifPresent(this::noteTarget);
        } else if (part instanceof Loop loop) {
            variables.add(loop.getVariable());
        } else if (part instanceof Fragment fragment) {
            fragment.getParameters().forEach(parameter -> variables.add(parameter.getName()));
        } else if (part instanceof Node node) {
            nodes.add(node.getName());
        }
    }

    private void noteTarget(Reference target) {
        fields.add(target.getName());
        target.getSegments().stream()
                .map(Segment::getName)
                .filter(Objects::nonNull)
                .forEach(fields::add);
    }
}
