package org.baton.lang.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.baton.lang.Problem;
import org.baton.lang.Program;
import org.baton.lang.syntax.Problems;
import org.baton.model.Activity;
import org.baton.model.Fragment;
import org.baton.model.Invocation;
import org.baton.model.Routine;
import org.baton.model.Step;

/** Checks the step numbers of one procedure or fragment, which it must be shown in the order of the text. */
final class NumberCheck {
    private final boolean inFragment;
    private final Program program;
    private final Problems problems;
    private final Set<String> seen = new LinkedHashSet<>();
    private final Set<Routine> used = new HashSet<>();
    private boolean counted;

    NumberCheck(Routine routine, Program program, Problems problems) {
        this.inFragment = routine instanceof Fragment;
        this.program = program;
        this.problems = problems;
    }

    void check(Activity step) {
        for (String number : step.getAfter()) {
            // A fragment may wait for a step of its caller.
            if (!(inFragment && !number.startsWith("@")) && !isSeen(number)) {
                problems.missing(
                        Problem.Severity.WARNING,
                        Location.of(step),
                        "after " + number + ": no earlier step has that number",
                        number,
                        List::of);
            }
        }
        if (!inFragment && numbers(step).anyMatch(it -> it.startsWith("@"))) {
            problems.error(Location.of(step), "a placeholder such as @1 stands only in a fragment");
        }
        // Steps are counted until one has a number, and a placeholder that is given none stands for its own.
        counted |= numbers(step).findAny().isEmpty() && (seen.isEmpty() || step instanceof Invocation);
        numbers(step).forEach(seen::add);
        noteUsed(step, 0);
    }

    private boolean isSeen(String number) {
        int dot = number.indexOf('.');
        return seen.contains(number)
                || dot > 0 && seen.contains(number.substring(0, dot))
                || counted && number.matches("[0-9]+");
    }

    private static Stream<String> numbers(Activity step) {
        return Stream.concat(
                Stream.ofNullable(step.getNumber()),
                step instanceof Invocation it ? it.getNumbers().stream() : Stream.empty());
    }

    /** The numbers that a used fragment gives its steps itself. */
    private void noteUsed(Step step, int depth) {
        if (!inFragment
                && depth < Limits.DEPTH
                && step instanceof Invocation use
                && use.isInline()
                && program.routines().get(use.getRoutine()) instanceof Fragment fragment
                && used.add(fragment)) {
            List<Activity> inner = new ArrayList<>();
            Steps.visit(fragment.getSteps(), it -> {
                if (it instanceof Activity activity) {
                    inner.add(activity);
                }
            });
            for (Activity activity : inner) {
                numbers(activity).filter(it -> !it.startsWith("@")).forEach(seen::add);
                noteUsed(activity, depth + 1);
            }
        }
    }
}
