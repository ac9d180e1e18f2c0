package org.baton.ui.run;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.View;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.insight.Breakpoint;
import org.baton.engine.insight.Breakpoints;
import org.baton.engine.insight.Provenance;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The run being shown: a program, a scenario and their immutable trace, the user's place in it, and how it is drawn.
 * It is all the state that the editor and the views share; they read it, change it and listen to it, and never talk to
 * each other. It knows no widget, but is used only on the UI thread.
 */
public final class Playback {
    public enum Change {
        /** Another trace. Row numbers from before mean nothing now. */
        RUN,
        CURSOR,
        /** The selection, or the value that is being traced. */
        SELECTION,
        /** What the diagram shows. */
        CHART,
        BREAKPOINTS,
        PLAYING
    }

    public interface Listener {
        void changed(Set<Change> changes);
    }

    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final boolean excerpt;
    private Scenario scenario;
    private Trace trace;
    private int cursor;
    private Subject selection = Subject.STEP;
    private Optional<Subject.Datum> traced = Optional.empty();
    private View view = View.SCREEN;
    private boolean allBranches;
    private @Nullable Chart chart;
    private BiFunction<Trace, Chart, Chart> annotation = (run, plain) -> plain;
    private Breakpoints breakpoints = Breakpoints.NONE;
    private boolean playing;

    /** @throws BadInputException if the scenario cannot be played */
    public Playback(Program program, Scenario scenario) {
        this(scenario, Executor.run(program, scenario), false);
    }

    private Playback(Scenario scenario, Trace trace, boolean excerpt) {
        this.scenario = scenario;
        this.trace = trace;
        this.excerpt = excerpt;
    }

    /** The first rows of a run, from which there is no way to the rest: not by another scenario, nor by all branches. */
    public static Playback excerpt(Scenario scenario, Trace firstRows) {
        return new Playback(scenario, firstRows, true);
    }

    public boolean isExcerpt() {
        return excerpt;
    }

    public Program program() {
        return trace.program();
    }

    public Scenario scenario() {
        return scenario;
    }

    public Trace trace() {
        return trace;
    }

    /**
     * Plays another scenario, and keeps the place in the run as nearly as it can.
     *
     * @throws BadInputException if it cannot be played; nothing changes then
     */
    public void replay(Scenario other) {
        replay(program(), other);
    }

    /** As {@link #replay(Scenario)}, for a procedure that has been edited. */
    public void replay(Program program, Scenario other) {
        if (excerpt) {
            throw new BadInputException("the scenario cannot be changed in training");
        }
        Trace next = Executor.run(program, other);
        cursor = next.placeOf(trace, cursor);
        trace = next;
        scenario = other;
        chart = null;
        traced = Optional.empty();
        if (!(selection instanceof Subject.Node node && next.lifeline(node.id()).isPresent())) {
            selection = Subject.STEP;
        }
        tell(Change.RUN, Change.CURSOR, Change.SELECTION, Change.CHART);
    }

    /** The {@code seq} of the last row that has been played. */
    public int cursor() {
        return cursor;
    }

    public Row row() {
        return trace.row(cursor);
    }

    public boolean isAtEnd() {
        return cursor == trace.last().seq();
    }

    /** Goes to a row, or to the nearest end of the run, and selects it. */
    public void moveTo(int seq) {
        int target = Math.max(0, Math.min(seq, trace.last().seq()));
        if (target == cursor) {
            select(Subject.STEP);
            return;
        }
        cursor = target;
        selection = Subject.STEP;
        tell(Change.CURSOR, Change.SELECTION);
    }

    public Subject selection() {
        return selection;
    }

    public void select(Subject subject) {
        if (!subject.equals(selection)) {
            selection = subject;
            tell(Change.SELECTION);
        }
    }

    /** The value whose way stays lit while the cursor moves. */
    public Optional<Subject.Datum> traced() {
        return traced;
    }

    public void setTraced(Subject.@Nullable Datum datum) {
        traced = datum == null ? Optional.empty() : Optional.of(datum);
        tell(Change.SELECTION);
    }

    /** The rows to light up: those of the selected value, or else of the traced one. */
    public Optional<Provenance> lit() {
        Optional<Subject.Datum> datum = selection instanceof Subject.Datum selected ? Optional.of(selected) : traced();
        return datum.map(it -> Provenance.of(it.value()));
    }

    public View view() {
        return view;
    }

    public boolean showsAllBranches() {
        return allBranches;
    }

    public void show(View wanted) {
        show(wanted, allBranches);
    }

    public void show(View wanted, boolean withAllBranches) {
        view = wanted;
        allBranches = withAllBranches && !excerpt;
        chart = null;
        tell(Change.CHART);
    }

    /** What the diagram draws. */
    public Chart chart() {
        Chart known = chart;
        if (known == null) {
            known = allBranches ? Chart.allBranches(program(), view) : Chart.of(trace, view);
            known = allBranches ? known : annotation.apply(trace, known);
            chart = known;
        }
        return known;
    }

    /** Lays something over the chart of each run. */
    public void annotate(BiFunction<Trace, Chart, Chart> overlay) {
        annotation = overlay;
        show(view);
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    public void setBreakpoints(Breakpoints all) {
        breakpoints = all;
        tell(Change.BREAKPOINTS);
    }

    public void toggle(Breakpoint breakpoint) {
        setBreakpoints(breakpoints.toggled(breakpoint));
    }

    /** Whether it steps by itself. The diagram's page keeps the beat. */
    public boolean isPlaying() {
        return playing;
    }

    public void setPlaying(boolean on) {
        if (playing != on) {
            playing = on;
            tell(Change.PLAYING);
        }
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    private void tell(Change first, Change... others) {
        Set<Change> changes = Collections.unmodifiableSet(EnumSet.of(first, others));
        listeners.forEach(listener -> listener.changed(changes));
    }
}
