package org.baton.engine.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.baton.engine.internal.Observer;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Rule;
import org.baton.lang.Location;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.model.Activity;
import org.baton.model.Control;
import org.baton.model.ControlKind;
import org.baton.model.Handler;
import org.baton.model.Invocation;
import org.baton.model.Message;
import org.eclipse.emf.ecore.EObject;

/** Finds the steps of a file that no scenario reaches. */
final class Reach implements Observer {
    private final List<Activity> steps = new ArrayList<>();
    private final Set<Activity> missing = ConcurrentHashMap.newKeySet();

    /** A library serves many procedures, so its steps are not held against one; nor are those that need a loss. */
    Reach(Program program) {
        Set<EObject> afterLoss = new HashSet<>();
        for (Handler handler : program.procedure().getHandlers()) {
            if (handler.getTimer() != null) {
                follow(handler, program, afterLoss);
            }
        }
        if (onlyALossCancels(program, afterLoss)) {
            program.procedure().getHandlers().forEach(handler -> follow(handler, program, afterLoss));
        }
        program.root().eAllContents().forEachRemaining(element -> {
            if (element instanceof Activity step && !afterLoss.contains(step)) {
                steps.add(step);
            }
        });
        missing.addAll(steps);
    }

    @Override
    public void reached(Activity step) {
        missing.remove(step);
    }

    boolean isWhole() {
        return missing.isEmpty();
    }

    List<Breach> unreached() {
        return steps.stream().filter(missing::contains).map(Reach::breach).toList();
    }

    private static Breach breach(Activity step) {
        String where = Location.of(step).toString();
        String which = step instanceof Message message ? "the " + message.getName() : "the step";
        return Breach.ofModel(Rule.UNREACHED_STEP, where, "no scenario reaches " + which + " at " + where);
    }

    private static boolean onlyALossCancels(Program program, Set<EObject> afterLoss) {
        OptionInfo outcome = program.options().get(Choices.OUTCOME);
        return (outcome == null || !outcome.values().contains(Choices.CANCEL))
                && afterLoss.stream()
                        .anyMatch(it -> it instanceof Control step && step.getKind() == ControlKind.CANCEL);
    }

    private static void follow(EObject start, Program program, Set<EObject> found) {
        start.eAllContents().forEachRemaining(element -> {
            if (found.add(element)
                    && element instanceof Invocation it
                    && program.routines().containsKey(it.getRoutine())) {
                follow(program.routines().get(it.getRoutine()), program, found);
            }
        });
    }
}
