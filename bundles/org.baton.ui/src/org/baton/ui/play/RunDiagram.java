package org.baton.ui.play;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Event;
import org.baton.engine.insight.Breakpoint;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.ui.commands.PlainKeys;
import org.baton.ui.gef.DiagramViewer;
import org.baton.ui.gef.Hit;
import org.baton.ui.gef.Zoom;
import org.baton.ui.run.Folds;
import org.baton.ui.run.Following;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Subject;
import org.baton.ui.widgets.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The sequence diagram of a {@link Playback}: it follows the cursor, and a click on it moves the cursor. */
public final class RunDiagram {
    private final Playback playback;
    private final DiagramViewer viewer;
    private Set<Integer> branches = Set.of();
    private Runnable branchClick = () -> {};

    public RunDiagram(Composite parent, Playback playback) {
        this.playback = playback;
        viewer = new DiagramViewer(parent, playback.chart(), Theme.current().palette());
        Canvas canvas = viewer.control();
        Theme.onChange(canvas, () -> viewer.setPalette(Theme.current().palette()));
        Following.attach(playback, canvas, this::refresh);
        viewer.onLayout(this::mark);
        canvas.addListener(SWT.Resize, event -> {
            reveal();
            viewer.joinNextFrame();
        });
        canvas.addListener(SWT.MouseDown, mouse -> {
            canvas.setFocus();
            viewer.hitAt(new Point(mouse.x, mouse.y)).ifPresent(hit -> click(hit, mouse.button == 1));
        });
        canvas.addListener(SWT.MouseMove, mouse -> hover(viewer.hitAt(new Point(mouse.x, mouse.y))));
        PlainKeys.stepIn(canvas);
    }

    public DiagramViewer viewer() {
        return viewer;
    }

    public void zoom(UnaryOperator<Zoom> change) {
        viewer.setZoom(change.apply(viewer.zoom()));
        reveal();
    }

    /** Marks the rows at which another branch begins, and says what a click on such a mark does. */
    void markBranches(Set<Integer> rows, Runnable onClick) {
        branches = rows;
        branchClick = onClick;
        mark();
    }

    /** Scrolls to a row of the run. */
    public void reveal(int seq) {
        rowOf(seq).ifPresent(viewer::reveal);
    }

    /** Where on the screen a menu about the current step belongs. */
    public Point anchor() {
        reveal();
        Canvas canvas = viewer.control();
        int y = rowOf(playback.cursor())
                .map(viewer::boundsOf)
                .map(row -> row.y + row.height)
                .orElse(0);
        return canvas.toDisplay(canvas.getClientArea().width / 2, y);
    }

    private void reveal() {
        reveal(playback.cursor());
    }

    private void refresh(Set<Playback.Change> changes) {
        if (changes.contains(Playback.Change.CHART)) {
            viewer.show(playback.chart());
        }
        mark();
        if (changes.contains(Playback.Change.CURSOR) || changes.contains(Playback.Change.CHART)) {
            reveal();
        }
        viewer.joinNextFrame();
    }

    private void mark() {
        viewer.mark(new RowMarks(playback, seq -> rowOf(seq).map(Part::subject), branches)::of);
        viewer.selectNode(playback.selection() instanceof Subject.Node node ? node.id() : "");
    }

    private Optional<Part<Event>> rowOf(int seq) {
        if (!playback.showsAllBranches()) {
            return viewer.diagram().row(seq);
        }
        Row row = playback.trace().row(seq);
        List<Part<Event>> same = viewer.diagram().rows().stream()
                .filter(part -> shows(part.subject(), row))
                .toList();
        return same.stream()
                .filter(part -> part.subject().number().equals(row.position().step()))
                .findFirst()
                .or(() -> same.stream().findFirst());
    }

    private static boolean shows(Event event, Row row) {
        return event.source() == row.source() && (event.kind() == Event.Kind.START) == (row.kind() == RowKind.START);
    }

    /** The first row of the run that an event stands for. */
    private OptionalInt seqOf(Event event) {
        if (!playback.showsAllBranches()) {
            return event.seq() == Event.NO_ROW ? OptionalInt.empty() : OptionalInt.of(event.seq());
        }
        return playback.trace().rows().stream()
                .filter(row -> shows(event, row)
                        && rowOf(row.seq())
                                .filter(part -> part.subject() == event)
                                .isPresent())
                .mapToInt(Row::seq)
                .findFirst();
    }

    private void click(Hit hit, boolean primary) {
        playback.setPlaying(false);
        if (hit instanceof Hit.OnNode header) {
            playback.select(new Subject.Node(header.node().id()));
        } else if (hit instanceof Hit.OnHeading heading && primary) {
            Folds.toggle(playback, heading.frame().foldKey());
        } else if (hit instanceof Hit.OnRow row) {
            seqOf(row.event())
                    .ifPresentOrElse(
                            seq -> click(seq, primary ? row.zone() : Hit.Zone.BODY),
                            () -> playback.select(new Subject.Unplayed(row.event())));
        }
    }

    private void click(int seq, Hit.Zone zone) {
        if (zone == Hit.Zone.LEFT && seq > 0) {
            playback.toggle(Breakpoint.OnStep.of(playback.trace().row(seq)));
            return;
        }
        playback.moveTo(seq);
        if (zone == Hit.Zone.RIGHT && branches.contains(seq)) {
            branchClick.run();
        }
    }

    private void hover(Optional<Hit> hit) {
        String tip = hit.map(this::tip).orElse("");
        Canvas canvas = viewer.control();
        if (!tip.equals(canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
    }

    private String tip(Hit hit) {
        if (hit instanceof Hit.OnRow row && row.event().seq() > 0) {
            return switch (row.zone()) {
                case LEFT -> "Set or clear a breakpoint";
                case RIGHT -> branches.contains(row.event().seq()) ? "What else can happen here" : "";
                case BODY -> "";
            };
        }
        return hit instanceof Hit.OnHeading ? "Fold or unfold" : "";
    }
}
