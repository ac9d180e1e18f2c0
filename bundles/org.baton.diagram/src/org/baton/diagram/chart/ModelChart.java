package org.baton.diagram.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.baton.engine.Outline;
import org.baton.engine.trace.RowKind;
import org.baton.lang.BadInputException;
import org.baton.lang.Limits;
import org.baton.lang.Program;
import org.baton.model.Activity;
import org.baton.model.Alternative;
import org.baton.model.Branch;
import org.baton.model.Control;
import org.baton.model.ControlKind;
import org.baton.model.Handler;
import org.baton.model.Invocation;
import org.baton.model.Loop;
import org.baton.model.Parallel;
import org.baton.model.Phase;
import org.baton.model.Procedure;
import org.baton.model.Routine;
import org.baton.model.Step;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Turns a procedure, with all its branches, into frames and rows. */
final class ModelChart {
    private final Program program;
    private final View view;
    private final boolean inlined;
    private final Set<String> protocols = new HashSet<>();
    private int visited;

    /** @param called the routine whose {@code call} this is inside, if any */
    private record Place(Outline outline, ModelEvents events, @Nullable Routine called) {
        Place with(Outline other) {
            return new Place(other, events, called);
        }
    }

    ModelChart(Program program, View view) {
        this.program = program;
        this.view = view;
        inlined = view.shows(Show.INLINED);
    }

    Chart chart() {
        Procedure procedure = program.procedure();
        Place top =
                new Place(Outline.of(program), new ModelEvents(view, new Wording(Bindings.of(program), inlined)), null);
        List<Entry> entries = steps(procedure.getSteps(), top);
        for (Handler handler : procedure.getHandlers()) {
            String cause = handler.getTimer() == null ? "on cancel" : "on expiry of " + timerTitle(handler.getTimer());
            List<Entry> steps = steps(handler.getSteps(), top.with(top.outline().branch()));
            entries.add(Frame.of(Frame.Kind.HANDLER, cause, steps, "", handler));
        }
        List<Participant> nodes = procedure.getNodes().stream()
                .map(node -> new Participant(node.getName(), Objects.toString(node.getLabel(), node.getName()), node))
                .toList();
        return new Sieve(view)
                .chart(procedure, "all branches", nodes, entries, ProtocolInks.of(program.vocabulary(), protocols));
    }

    private String timerTitle(String name) {
        return program.timers().containsKey(name)
                ? Objects.toString(program.timers().get(name).getTitle(), name)
                : name;
    }

    private List<Entry> steps(List<Step> steps, Place place) {
        List<Entry> entries = new ArrayList<>();
        for (Step step : steps) {
            if (++visited > Limits.ROWS) {
                throw new BadInputException(
                        "all branches together pass the limit of " + Limits.ROWS + " rows; show one run");
            }
            if (step instanceof Activity activity) {
                activity(activity, place, entries);
            } else if (step instanceof Phase phase) {
                phase(phase, place, entries);
            } else if (step instanceof Alternative choice) {
                alternative(choice, place, entries);
            } else if (step instanceof Loop loop) {
                String label = place.events().wording().loop(loop);
                add(Frame.of(Frame.Kind.LOOP, label, steps(loop.getSteps(), place), "", loop), entries);
            } else if (step instanceof Parallel parallel) {
                List<Frame.Section> sections = parallel.getBranches().stream()
                        .map(branch -> new Frame.Section("", steps(branch.getSteps(), place), branch))
                        .toList();
                add(new Frame(Frame.Kind.PAR, sections, "", parallel), entries);
            } else if (step instanceof Control control && isShown(control.getKind(), place)) {
                entries.add(ModelEvents.of(control, place.called() instanceof Procedure));
            }
        }
        return entries;
    }

    private boolean isShown(ControlKind kind, Place place) {
        return kind == ControlKind.CANCEL_BY_DEFAULT ? !inlined : jumps(kind) || place.called() == null;
    }

    private static boolean jumps(ControlKind kind) {
        return kind == ControlKind.STOP || kind == ControlKind.CANCEL;
    }

    /** Only an editor needs empty frames, to put steps in. */
    private void add(Frame frame, List<Entry> entries) {
        boolean writtenEmpty =
                frame.sections().stream().map(Frame.Section::source).allMatch(ModelChart::holdsNoStep);
        if (!inlined && writtenEmpty
                || frame.sections().stream().anyMatch(it -> !it.entries().isEmpty())) {
            entries.add(frame);
        }
    }

    private static boolean holdsNoStep(@Nullable EObject container) {
        return container != null && container.eContents().stream().noneMatch(Step.class::isInstance);
    }

    private void phase(Phase phase, Place place, List<Entry> entries) {
        List<Entry> inside = steps(phase.getSteps(), place.with(place.outline().in(phase)));
        if (place.called() != null) {
            entries.addAll(inside);
        } else {
            Frame.Kind kind = phase.isFailure() ? Frame.Kind.FAILURE_PHASE : Frame.Kind.PHASE;
            add(Frame.of(kind, phase.getName(), inside, phase.getName(), phase), entries);
        }
    }

    private void alternative(Alternative choice, Place place, List<Entry> entries) {
        List<Frame.Section> sections = new ArrayList<>();
        List<Outline> goingOn = new ArrayList<>();
        Truth truth = Truth.NEVER;
        for (Iterator<Branch> rest = choice.getBranches().iterator(); rest.hasNext() && truth != Truth.ALWAYS; ) {
            Branch branch = rest.next();
            truth = place.events().truth(branch.getCondition());
            if (truth != Truth.NEVER) {
                Outline outline = place.outline().branch();
                String label = truth == Truth.ALWAYS ? "else" : place.events().condition(branch.getCondition());
                sections.add(new Frame.Section(label, steps(branch.getSteps(), place.with(outline)), branch));
                if (!leaves(branch.getSteps())) {
                    goingOn.add(0, outline);
                }
            }
        }
        goingOn.forEach(place.outline()::resumeAfter);
        if (sections.isEmpty()) {
            return;
        }
        if (inlined && sections.size() == 1 && truth == Truth.ALWAYS) {
            entries.addAll(sections.get(0).entries());
        } else {
            add(
                    new Frame(
                            sections.size() == 1 ? Frame.Kind.OPT : Frame.Kind.ALT, List.copyOf(sections), "", choice),
                    entries);
        }
    }

    private static boolean leaves(List<Step> steps) {
        Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        return last instanceof Phase phase
                ? leaves(phase.getSteps())
                : last instanceof Control it && jumps(it.getKind());
    }

    private void activity(Activity step, Place place, List<Entry> entries) {
        Outline.Entry entry = place.outline().next(step);
        // A step of a fragment at an optional node that the caller lacks can never happen either.
        boolean nowhere =
                entry.route().nodes().isEmpty() && entry.kind() != RowKind.DATA && entry.kind() != RowKind.CALL;
        if (place.events().truth(step.getCondition()) == Truth.NEVER
                || nowhere && place.events().wording().trimmed()) {
            return;
        }
        protocols.add(entry.route().protocol());
        if (step instanceof Invocation invocation
                && (inlined || invocation.isInline() && view.shows(Show.EDITING))
                && program.routines().containsKey(invocation.getRoutine())) {
            enter(invocation, entry, place, entries);
        } else {
            entries.add(place.events().of(step, entry));
        }
    }

    private void enter(Invocation step, Outline.Entry entry, Place place, List<Entry> entries) {
        Routine routine = program.routines().get(step.getRoutine());
        Wording wording = new Wording(place.events().wording().names().enter(step, routine), true);
        Place inside = new Place(
                place.outline().enter(step, routine, entry),
                new ModelEvents(view, wording),
                step.isInline() ? place.called() : routine);
        List<Entry> steps = steps(routine.getSteps(), inside);
        String condition = place.events().condition(step.getCondition());
        if (!step.isInline()) {
            steps.add(0, place.events().of(step, entry));
            entries.add(Frame.of(Frame.Kind.CALL, "", steps, entry.position().toString(), step));
        } else if (!inlined) {
            String label = routine.getName() + (condition.isEmpty() ? "" : " when " + condition);
            entries.add(Frame.of(Frame.Kind.USE, label, steps, "", step));
        } else if (condition.isEmpty()) {
            entries.addAll(steps);
        } else {
            add(Frame.of(Frame.Kind.OPT, condition, steps, "", step), entries);
        }
    }
}
