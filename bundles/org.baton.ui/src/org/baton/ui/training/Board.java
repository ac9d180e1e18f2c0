package org.baton.ui.training;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.View;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.training.question.Question;
import org.baton.ui.gef.DiagramViewer;
import org.baton.ui.gef.Mark;
import org.baton.ui.widgets.Theme;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;

/** The diagram while a question is open. It is given only the rows that may be seen, so even its legend tells nothing. */
final class Board {
    private final Question question;
    private final DiagramViewer viewer;

    Board(Composite parent, Question question) {
        this.question = question;
        viewer = new DiagramViewer(
                parent, chart(question.shown()), Theme.current().palette());
        Widgets.filling(viewer.control());
        Theme.onChange(viewer.control(), () -> viewer.setPalette(Theme.current().palette()));
        int current = Math.min(question.topic().after(), question.shown().size() - 1);
        viewer.mark(event -> event.seq() == current ? Set.of(Mark.CURRENT) : Set.of());
        viewer.onLayout(() -> viewer.diagram().row(Integer.MAX_VALUE).ifPresent(viewer::reveal));
    }

    private Chart chart(List<Row> rows) {
        return Chart.of(question.run().excerpt(rows), View.SCREEN);
    }

    /** Tells of the node on which the mouse goes down, and of another if it is dragged there. */
    void onNode(Consumer<String> action) {
        Canvas canvas = viewer.control();
        canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        Listener listener = new Listener() {
            private String pressed = "";

            @Override
            @NonNullByDefault({})
            public void handleEvent(org.eclipse.swt.widgets.Event mouse) {
                String node = nodeAt(mouse.x);
                if (mouse.button == 1 && (mouse.type == SWT.MouseDown || !node.equals(pressed))) {
                    pressed = node;
                    Parts.later(canvas, () -> action.accept(node));
                }
            }
        };
        canvas.addListener(SWT.MouseDown, listener);
        canvas.addListener(SWT.MouseUp, listener);
    }

    private String nodeAt(int x) {
        return viewer.diagram().headers().stream()
                .min(Comparator.comparingInt(
                        header -> Math.abs(viewer.boundsOf(header).x + viewer.boundsOf(header).width / 2 - x)))
                .map(header -> header.subject().id())
                .orElse("");
    }

    /** Draws the trainee's own arrow below the last row, or rings its sender while it has no receiver. */
    void sketch(String message, String from, String to) {
        List<Row> rows = new ArrayList<>(question.shown());
        if (!from.isEmpty() && !to.isEmpty()) {
            Row last = rows.get(rows.size() - 1);
            rows.add(new Row(
                    rows.size(),
                    last.timeMs(),
                    RowKind.MESSAGE,
                    new Position("your answer", false, "?", 0),
                    Route.along(List.of(from, to)),
                    message.isEmpty() ? "?" : message,
                    List.of(),
                    false,
                    new Commentary("", "", "", "", List.of()),
                    List.of(),
                    last.snapshot(),
                    null));
        }
        if (rows.size() > question.shown().size()
                || viewer.diagram()
                        .row(Integer.MAX_VALUE)
                        .filter(it -> it.subject().seq() >= rows.size())
                        .isPresent()) {
            viewer.show(chart(rows));
        }
        viewer.selectNode(to.isEmpty() ? from : "");
    }
}
