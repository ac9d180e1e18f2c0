package org.baton.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.baton.ui.widgets.LineRows.Row;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Text;

/**
 * A tree of {@link Line}s, like Wireshark's packet details, that can be refilled at every step. It is drawn by hand
 * because GTK's tree measures every cell several times for each paint, which took half the time of a step.
 */
public final class LineTree extends Canvas {
    private final LineRows rows = new LineRows();
    private final LinePainter painter;

    /** Kept, since asking for it is a round trip to the display server. */
    private Rectangle area = new Rectangle(0, 0, 0, 0);

    private int scrolled;

    public LineTree(Composite parent) {
        super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        Widgets.filling(Widgets.panel(this));
        painter = new LinePainter(this);
        getVerticalBar().setVisible(false);
        getVerticalBar().addListener(SWT.Selection, event -> {
            scrolled = getVerticalBar().getSelection();
            redraw();
        });
        addListener(SWT.Resize, event -> {
            boolean hadRoom = area.height >= rowHeight();
            area = getClientArea();
            if (hadRoom) {
                scrollTo(scrolled);
            } else {
                // What was revealed before the first layout went to the very top, and hid the lines above it.
                scrolled = 0;
                scrollToInterest();
            }
        });
        addListener(SWT.Paint, this::paint);
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        Theme.onChange(this, this::redraw);
        LineInput.connect(this, rows);
        LineSpeech.connect(this, rows);
    }

    public int rowHeight() {
        return painter.rowHeight();
    }

    public void onSelect(Consumer<Line> action) {
        addListener(SWT.Selection, event -> selection().ifPresent(action));
    }

    /** On a double click or Enter. */
    public void onOpen(Consumer<Line> action) {
        addListener(SWT.DefaultSelection, event -> selection().ifPresent(action));
    }

    /** On a single click or Enter, but not on the way through the lines by key. */
    public void onClickOrEnter(Consumer<Line> action) {
        onOpen(action);
        addListener(SWT.MouseUp, mouse -> rowAt(mouse.y)
                .filter(row -> mouse.button == 1 && mouse.x >= LinePainter.indent(row))
                .map(Row::line)
                .ifPresent(action));
    }

    /** Lets Down and Enter lead from a search field to the first line that has a subject. */
    public void leadFrom(Text field) {
        field.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.ARROW_DOWN || key.character == SWT.CR) {
                key.doit = false;
                rows.first(row -> row.line().subject() != null).ifPresent(row -> {
                    setFocus();
                    choose(row);
                });
            }
        });
    }

    public Optional<Line> selection() {
        return rows.selection().map(Row::line);
    }

    /** Shows these lines in place of the last ones. */
    public void show(List<Line> lines) {
        rows.show(lines);
        scrollToInterest();
    }

    /** Selects, without telling the listeners, the first line in sight that has this subject. */
    public void select(Object subject) {
        rows.first(row -> subject.equals(row.line().subject())).ifPresent(row -> {
            rows.select(Optional.of(row));
            reveal(row);
        });
    }

    /** Forgets the selection, so that newer lines do not get it back. */
    public void deselect() {
        rows.select(Optional.empty());
        redraw();
    }

    public void showSelection() {
        rows.selection().ifPresent(this::reveal);
    }

    /** As the user selects it. */
    void choose(Row row) {
        rows.select(Optional.of(row));
        reveal(row);
        getAccessible().setFocus(row.index());
        notifyListeners(SWT.Selection, new Event());
    }

    void setOpen(Row row, boolean open) {
        rows.setOpen(row, open);
        scrollTo(scrolled);
    }

    void reveal(Row row) {
        scrollTo(scrollFor(row));
    }

    LineRows rows() {
        return rows;
    }

    /** How many rows there is room for. */
    int page() {
        return Math.max(1, area.height / rowHeight());
    }

    Optional<Row> rowAt(int y) {
        return rows.at(Math.floorDiv(y + scrolled, rowHeight()));
    }

    Rectangle boundsOf(Row row) {
        return new Rectangle(0, row.index() * rowHeight() - scrolled, area.width, rowHeight());
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        return super.computeSize(
                width, height == SWT.DEFAULT ? Math.max(1, rows.all().size()) * rowHeight() : height, changed);
    }

    private void scrollToInterest() {
        scrollTo(rows.selection().map(this::scrollFor).orElseGet(() -> rows.topForNotable(page()) * rowHeight()));
    }

    private int scrollFor(Row row) {
        int top = row.index() * rowHeight();
        return Math.min(top, Math.max(scrolled, top + rowHeight() - area.height));
    }

    private void scrollTo(int y) {
        int height = rows.all().size() * rowHeight();
        scrolled = Math.max(0, Math.min(y, height - area.height));
        ScrollBar bar = getVerticalBar();
        boolean needed = height > area.height;
        if (needed || bar.getVisible()) {
            bar.setValues(
                    scrolled, 0, Math.max(1, height), Math.max(1, area.height), rowHeight(), Math.max(1, area.height));
        }
        if (needed != bar.getVisible()) {
            bar.setVisible(needed);
        }
        redraw();
    }

    private void paint(Event event) {
        int last = Math.min(rows.all().size() - 1, (event.y + event.height + scrolled) / rowHeight());
        for (int i = Math.max(0, (event.y + scrolled) / rowHeight()); i <= last; i++) {
            Row row = rows.all().get(i);
            if (rows.selection().equals(Optional.of(row))) {
                painter.highlight(event.gc, boundsOf(row), isFocusControl());
            }
            painter.paint(event.gc, row, boundsOf(row));
        }
    }
}
