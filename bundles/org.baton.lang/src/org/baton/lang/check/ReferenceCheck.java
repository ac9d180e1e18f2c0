package org.baton.lang.check;

import java.util.Collection;
import java.util.stream.Stream;
import org.baton.lang.Location;
import org.baton.lang.Problem.Severity;
import org.baton.lang.Program;
import org.baton.lang.Relays;
import org.baton.lang.check.Scope.Reach;
import org.baton.lang.syntax.Problems;
import org.baton.model.Comparison;
import org.baton.model.InformationElement;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Procedure;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.eclipse.emf.ecore.EObject;

/** Checks the name at the start of a reference: an option, a field, a received IE or a variable. */
final class ReferenceCheck {
    private final Meanings meanings;
    private final Program program;
    private final Problems problems;

    ReferenceCheck(Meanings meanings, Problems problems) {
        this.meanings = meanings;
        this.program = meanings.program();
        this.problems = problems;
    }

    void check(Reference reference, Scope scope) {
        if (reference.getRoot() == Root.VARIABLE) {
            variable(reference, scope);
        } else if (reference.getRoot() == Root.IE) {
            ie(reference, scope);
        } else if (reference.getNode() != null) {
            checkReach(reference, reference.getNode(), scope);
        } else if (!scope.hasContext() && !isYesNo(reference)) {
            noOption(reference, scope);
        }
    }

    /** A condition takes an absent value for "no", so a slip there would otherwise never show. */
    void checkTested(Reference reference, Scope scope) {
        if (reference.getRoot() != Root.CONTEXT
                || isYesNo(reference)
                || reference.getNode() == null && !scope.hasContext()) {
            return;
        }
        String name = reference.getName();
        boolean bare = reference.getNode() == null && reference.getSegments().isEmpty();
        if (bare && program.options().containsKey(name) && !meanings.isField(name)) {
            noOption(reference, scope);
        } else if (bare
                && !scope.inEntry()
                && !(reference.eContainer() instanceof Comparison)
                && program.root() instanceof Procedure
                && !meanings.isField(name)) {
            problems.missing(
                    Severity.ERROR,
                    Location.of(reference),
                    "'" + name + "' is neither an option nor a field that anything sets",
                    name,
                    this::testable);
        } else {
            checkSet(reference, name);
        }
    }

    /** A library cannot know what the procedures that import it set. */
    void checkSet(EObject place, String name) {
        if (program.root() instanceof Procedure && !meanings.isField(name)) {
            problems.missing(
                    Severity.WARNING, Location.ofName(place), "nothing ever sets '" + name + "'", name, this::testable);
        }
    }

    /** A node knows only what it started with, allocated or received. */
    void checkReach(EObject place, Node node, Scope scope) {
        Node actor = scope.actor();
        if (scope.reach() == Reach.OPTIONS) {
            problems.error(Location.of(place), "this is decided before the run, so it can depend only on options");
        } else if (scope.reach() == Reach.OWN_NODE
                && actor != null
                && actor != node
                && !Relays.adds(node, place)
                && actor.eContainer() == node.eContainer()) {
            problems.error(
                    Location.of(place),
                    actor.getName() + " cannot read the context of " + node.getName() + "; send the value in an IE");
        }
    }

    private Collection<String> testable() {
        return Stream.concat(program.options().keySet().stream(), meanings.fields().stream())
                .toList();
    }

    private boolean isYesNo(Reference reference) {
        return reference.getNode() == null
                && reference.getSegments().isEmpty()
                && program.options().containsKey(reference.getName())
                && program.options().get(reference.getName()).isYesNo();
    }

    private void noOption(Reference reference, Scope scope) {
        String name = reference.getName();
        if (program.options().containsKey(name) && reference.getSegments().isEmpty()) {
            String value = meanings.values(name).stream().findFirst().orElse("VALUE");
            problems.error(
                    reference, "the option '" + name + "' is not a yes or no; test it as in: " + name + " is " + value);
        } else if (scope.reach() == Reach.EVERY_NODE && meanings.isField(name)) {
            problems.error(reference, "no node acts here, so say whose context it is, as in NODE:" + name);
        } else {
            problems.unknown(reference, "option", name, program.options().keySet());
        }
    }

    private void variable(Reference reference, Scope scope) {
        String name = reference.getName();
        boolean known = scope.variables().test(name)
                || program.definitions().containsKey(name)
                || program.settings().containsKey(name)
                || scope.reach() == Reach.UNKNOWN
                        && (name.equals("key") || meanings.variables().contains(name));
        if (!known) {
            problems.missing(
                    Severity.ERROR,
                    Location.of(reference),
                    "$" + name + " is no setting, definition, parameter or loop key here",
                    name,
                    () -> Stream.of(
                                    meanings.variables().stream().filter(scope.variables()),
                                    program.definitions().keySet().stream(),
                                    program.settings().keySet().stream())
                            .flatMap(it -> it)
                            .toList());
        }
    }

    /** Only warnings: the run may go on without the IE, and a procedure that is called sees what its caller sent. */
    private void ie(Reference reference, Scope scope) {
        String name = reference.getName();
        Message message = scope.received();
        Node actor = scope.actor();
        if (message != null) {
            if (!meanings.carries(message, name)) {
                problems.missing(
                        Severity.WARNING,
                        Location.of(reference),
                        "\"" + message.getName() + "\" carries no IE <" + name + ">",
                        name,
                        () -> message.getIes().stream()
                                .map(InformationElement::getName)
                                .toList());
            }
        } else if (actor != null) {
            if (!reference.isOptional() && !meanings.mayReceive(actor, name)) {
                problems.missing(
                        Severity.WARNING,
                        Location.of(reference),
                        "no message brings <" + name + "> to " + actor.getName(),
                        name,
                        () -> meanings.sentIes().stream()
                                .filter(it -> meanings.mayReceive(actor, it))
                                .toList());
            }
        } else if (scope.reach() != Reach.UNKNOWN) {
            problems.error(
                    reference,
                    "no node acts here, so no IE has been received; store it with -> and read it from the context");
        }
    }
}
