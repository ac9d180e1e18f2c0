package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Rule;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.lang.BadInputException;
import org.baton.lang.Location;
import org.baton.lang.Program;
import org.baton.lang.Relays;
import org.baton.model.Expression;
import org.baton.model.Node;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.baton.model.Segment;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Looks up names: options, fields of entries and contexts, received IEs and variables. */
final class References {
    private final Program program;
    private final Choices choices;
    private final Contexts contexts;
    private final Journal journal;
    private final Evaluator evaluator;

    References(Program program, Choices choices, Contexts contexts, Journal journal, Evaluator evaluator) {
        this.program = program;
        this.choices = choices;
        this.contexts = contexts;
        this.journal = journal;
        this.evaluator = evaluator;
    }

    @Nullable
    Value value(Reference reference, Scope scope, boolean needed) {
        if (reference.getRoot() == Root.CONTEXT
                && reference.getNode() == null
                && reference.getSegments().isEmpty()) {
            String value = choices.options().get(reference.getName());
            if (value != null && program.options().get(reference.getName()).isYesNo()) {
                return evaluator.text(value);
            }
        }
        return field(reference, scope, needed);
    }

    /** As {@link #value}, but never an option. */
    @Nullable
    Value field(Reference reference, Scope scope, boolean needed) {
        boolean required = needed && !reference.isOptional();
        Value value =
                switch (reference.getRoot()) {
                    case CONTEXT -> context(reference, scope);
                    case IE -> received(reference.getName(), scope);
                    case VARIABLE -> variable(reference.getName(), scope, required);
                };
        if (value == null && reference.getRoot() == Root.VARIABLE) {
            return null;
        }
        for (Segment segment : reference.getSegments()) {
            String name = value == null ? null : name(segment, scope, required);
            value = value == null || name == null ? null : Place.child(value, name, segment.getKey() != null);
        }
        if (value == null && required) {
            report(reference, scope);
        }
        return reference.isOptional() && value instanceof Group group && group.count() == 0 ? null : value;
    }

    /** Null if one of its keys is absent. */
    @Nullable
    Place place(Reference reference, Scope scope) {
        List<Place.Part> parts = new ArrayList<>(reference.getSegments().size() + 1);
        parts.add(new Place.Part(reference.getName(), false));
        for (Segment segment : reference.getSegments()) {
            String name = name(segment, scope, true);
            if (name == null) {
                return null;
            }
            parts.add(new Place.Part(name, segment.getKey() != null));
        }
        return new Place(parts);
    }

    /** The named node, if the scenario has it. A step may look only into its own, and into a relay that adds an IE. */
    @Nullable
    Role visible(Node node, EObject source, Scope scope) {
        Role role = scope.role(node);
        Role actor = scope.actor();
        if (scope.sealed()
                && role != null
                && actor != null
                && role.index() != actor.index()
                && !Relays.adds(node, source)) {
            throw new BadInputException(
                    Location.of(source),
                    actor.id() + " cannot read the context of " + role.id() + "; send the value in an IE");
        }
        return role;
    }

    /** The entry as it is now. */
    @Nullable
    Value current(Scope.Entry entry, Scope scope) {
        Place place = entry.place();
        Role actor = scope.actor();
        return place == null || actor == null ? entry.value() : contexts.read(actor, place);
    }

    private @Nullable String name(Segment segment, Scope scope, boolean needed) {
        if (segment.getKey() == null) {
            return segment.getName();
        }
        return evaluator.value(segment.getKey(), scope, needed) instanceof Atom key ? key.text() : null;
    }

    private @Nullable Value context(Reference reference, Scope scope) {
        String name = reference.getName();
        if (reference.getNode() != null) {
            Role role = visible(reference.getNode(), reference, scope);
            return role == null ? null : contexts.resource(role, name);
        }
        for (Scope.Entry entry = scope.entry(); entry != null; entry = entry.outer()) {
            Value field = current(entry, scope) instanceof Group fields ? fields.get(name) : null;
            if (field != null) {
                return field;
            }
        }
        Role actor = scope.actor();
        return actor == null ? null : contexts.resource(actor, name);
    }

    private static @Nullable Value received(String name, Scope scope) {
        for (Ie ie : scope.ies()) {
            if (ie.name().equalsIgnoreCase(name)) {
                return ie.value();
            }
        }
        return null;
    }

    private @Nullable Value variable(String name, Scope scope, boolean needed) {
        Scope.Variable variable = scope.variable(name);
        if (variable != null) {
            Expression argument = variable.argument();
            Scope caller = variable.caller();
            return argument == null || caller == null
                    ? variable.value()
                    : evaluator.value(argument, scope.withNamesOf(caller), needed);
        }
        if (program.definitions().containsKey(name)) {
            return evaluator.value(program.definitions().get(name).getValue(), scope, needed);
        }
        if (program.settings().containsKey(name)) {
            return Atom.text(
                    choices.settings()
                            .getOrDefault(name, program.settings().get(name).getValue()),
                    0);
        }
        if (needed) {
            journal.fault(Rule.UNKNOWN_VALUE, "$" + name, "$" + name + " has no value here");
        }
        return null;
    }

    private void report(Reference reference, Scope scope) {
        Role role = reference.getNode() == null ? scope.actor() : scope.role(reference.getNode());
        String who = role == null ? "the procedure" : role.id();
        StringBuilder what = new StringBuilder(
                switch (reference.getRoot()) {
                    case CONTEXT -> reference.getName();
                    case IE -> "<" + reference.getName() + ">";
                    case VARIABLE -> "$" + reference.getName();
                });
        for (Segment segment : reference.getSegments()) {
            String name = Objects.toString(name(segment, scope, false), "?");
            what.append(segment.getKey() == null ? "." + name : "[" + name + "]");
        }
        journal.fault(
                Rule.UNKNOWN_VALUE,
                who + ":" + what,
                who + " uses " + what + ", which it does not have (" + Location.of(reference) + ")");
    }
}
