package org.baton.edit;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.baton.lang.Phrases;
import org.baton.lang.Printer;
import org.baton.lang.Titles;
import org.baton.model.Action;
import org.baton.model.Activity;
import org.baton.model.Alternative;
import org.baton.model.Branch;
import org.baton.model.Claim;
import org.baton.model.Control;
import org.baton.model.Definition;
import org.baton.model.Effect;
import org.baton.model.Expectation;
import org.baton.model.Handler;
import org.baton.model.IeType;
import org.baton.model.InformationElement;
import org.baton.model.Invocation;
import org.baton.model.Loop;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Parallel;
import org.baton.model.Phase;
import org.baton.model.Setup;
import org.baton.model.Term;
import org.baton.model.TimerStep;
import org.baton.model.TimerVerb;
import org.baton.model.Titled;
import org.baton.model.UserData;
import org.eclipse.emf.ecore.EObject;

/** What lists and questions call the elements of a file. */
public final class Captions {
    private static final int LONGEST = 70;

    private Captions() {}

    /** As in {@code Message} or {@code Named scenario}. */
    public static String kind(EObject element) {
        if (element instanceof Invocation it) {
            return it.isInline() ? "Use of a fragment" : "Call";
        } else if (element instanceof InformationElement) {
            return "IE";
        } else if (element instanceof IeType) {
            return "IE type";
        } else if (element instanceof Alternative) {
            return "Condition";
        } else if (element instanceof Setup) {
            return "Starting state";
        } else if (element instanceof Effect) {
            return "Effect";
        } else if (element instanceof Claim) {
            return "Expectation";
        } else if (element instanceof Control) {
            return "Step";
        }
        String name = element.eClass().getName();
        return name.charAt(0) + name.substring(1).replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    /** One short line. */
    public static String of(EObject element) {
        String text = full(element).replaceAll("\\s+", " ").strip();
        return Phrases.shortened(text, LONGEST);
    }

    private static String full(EObject element) {
        if (element instanceof Activity step) {
            return Objects.toString(step.getNumber(), "") + " " + activity(step);
        } else if (element instanceof Node node) {
            return Objects.toString(node.getLabel(), node.getName());
        } else if (element instanceof Titled titled) {
            return Titles.of(titled);
        } else if (element instanceof Term term) {
            return term.getName();
        } else if (element instanceof Definition definition) {
            return "$" + definition.getName();
        } else if (element instanceof Setup setup) {
            return setup.getNode().getName() + " holds";
        } else if (element instanceof Alternative choice) {
            return full(choice.getBranches().get(0));
        } else if (element instanceof Branch branch) {
            String bare = branch.eContainer() instanceof Parallel ? "parallel branch" : "else";
            return branch.getCondition() == null ? bare : "if " + Printer.print(branch.getCondition());
        }
        return block(element).orElseGet(() -> Printer.print(element));
    }

    private static Optional<String> block(EObject element) {
        if (element instanceof Phase phase) {
            return Optional.of("phase " + phase.getName());
        } else if (element instanceof Loop loop) {
            return Optional.of("for each $" + loop.getVariable() + " in " + Printer.print(loop.getList()));
        } else if (element instanceof Handler handler) {
            return Optional.of(handler.getTimer() == null ? "on cancel" : "on expiry " + handler.getTimer());
        } else if (element instanceof Expectation it) {
            return Optional.of(
                    "expect" + (it.getCondition() == null ? "" : " when " + Printer.print(it.getCondition())));
        }
        return element instanceof Parallel ? Optional.of("parallel") : Optional.empty();
    }

    private static String activity(Activity step) {
        if (step instanceof Message it) {
            return it.getName();
        } else if (step instanceof Action it) {
            return it.getName();
        } else if (step instanceof UserData it) {
            return it.getName();
        } else if (step instanceof TimerStep it) {
            return it.getNode().getName() + " " + verb(it.getVerb()) + " " + it.getTimer();
        }
        Invocation it = (Invocation) step;
        return (it.isInline() ? "use " : "call ") + it.getRoutine();
    }

    /** As a step has it. */
    public static String verb(TimerVerb verb) {
        return verb == TimerVerb.EXPIRE ? "awaits" : verb + "s";
    }
}
