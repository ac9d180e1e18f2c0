package org.baton.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.Show;
import org.baton.diagram.chart.View;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextBlock;
import org.baton.diagram.shape.TextStyle;
import org.baton.diagram.shape.Typeface;
import org.eclipse.jdt.annotation.Nullable;

/** Draws a phase as a band across the page, and any other frame as a box just wide enough for what it holds. */
final class FrameLayout {
    private static final int PADDING = 6;
    private static final int HANDLE = 13;
    private static final int LABEL_WIDTH = 560;
    private static final int TAB_HEIGHT = 17;

    private record Heading(Frame.Section section, TextBlock label, int top, int height) {}

    private final Frame frame;
    private final Lane lane;
    private final boolean folded;
    private final boolean failure;
    private final int handle;
    private final TextStyle keywordStyle;
    private final int tabWidth;
    private final List<Heading> headings = new ArrayList<>();

    FrameLayout(Frame frame, View view, Lane lane) {
        this.frame = frame;
        this.lane = lane;
        folded = view.folded().contains(frame.foldKey());
        failure = frame.kind() == Frame.Kind.FAILURE_PHASE || frame.kind() == Frame.Kind.HANDLER;
        handle = view.shows(Show.CONTROLS) && !frame.foldKey().isEmpty() ? HANDLE : 0;
        keywordStyle = new TextStyle(Typeface.BOLD, 11, failure ? Ink.FAILURE : Ink.BAND);
        tabWidth = handle
                + (frame.isPhase() ? 0 : (int) keywordStyle.width(frame.kind().keyword()) + 3 * PADDING);
    }

    /** Starts a section at this height, and gives the height at which its rows start. */
    int open(Frame.Section section, int top) {
        int room = lane.width() - tabWidth - 3 * PADDING;
        TextBlock label = new TextBlock(frame.isPhase() ? room : Math.min(LABEL_WIDTH, room));
        if (frame.isPhase()) {
            label.add(title(section.label()), Styles.STRONG.in(keywordStyle.ink()));
            label.add(failure ? "failure branch" : "", Styles.DETAIL.in(Ink.FAILURE));
        } else if (!section.label().isEmpty()) {
            label.add("[" + section.label() + "]", Styles.DETAIL.in(keywordStyle.ink()));
        }
        int height = Math.max(headings.isEmpty() ? TAB_HEIGHT : 0, label.height() + (frame.isPhase() ? 5 : 3));
        headings.add(new Heading(section, label, top, height));
        return top + height + 1;
    }

    private static String title(String phase) {
        int first = phase.isEmpty() ? 0 : phase.offsetByCodePoints(0, 1);
        return phase.substring(0, first).toUpperCase(Locale.ROOT) + phase.substring(first);
    }

    /** Ends the frame around what its rows used, and adds a part for each of its sections. */
    Part<Frame> close(@Nullable Lane used, int bottom, List<Part<Frame.Section>> sections) {
        Lane extent = frame.isPhase() ? lane : extent(used);
        Bounds whole = Bounds.between(extent.left(), headings.get(0).top(), extent.right(), bottom);
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            int end = i + 1 < headings.size() ? headings.get(i + 1).top() : bottom;
            Bounds area = Bounds.between(whole.x(), heading.top(), whole.right(), end);
            sections.add(new Part<>(heading.section(), area, heading(heading, extent, i > 0)));
        }
        List<Shape> shapes = new ArrayList<>(frame.isPhase() ? band(whole) : box(whole));
        if (handle > 0) {
            shapes.add(Glyphs.foldHandle(
                    whole.x() + 11, whole.y() + (frame.isPhase() ? 10 : 9), folded, keywordStyle.ink()));
        }
        return new Part<>(frame, whole, shapes);
    }

    private Lane extent(@Nullable Lane used) {
        int width = 0;
        for (Heading heading : headings) {
            width = Math.max(width, tabWidth + heading.label().width() + 2 * PADDING);
        }
        if (used == null) {
            return lane;
        }
        width = Math.max(width, used.width());
        int left = lane.fit(used.left(), width);
        return new Lane(left, left + width);
    }

    private List<Shape> heading(Heading heading, Lane extent, boolean divided) {
        List<Shape> shapes = new ArrayList<>();
        int x = extent.left() + tabWidth + PADDING + (frame.isPhase() ? 2 : 0);
        int y = heading.top() + (frame.isPhase() ? 2 : 1);
        if (!frame.isPhase() && !heading.label().isEmpty()) {
            shapes.add(Glyphs.backing(x, y, heading.label()));
        }
        if (divided) {
            Pen pen = Pen.thin(Ink.FRAME).dashed(5);
            shapes.add(new Shape.Line(extent.left(), heading.top(), extent.right(), heading.top(), pen));
        }
        shapes.addAll(heading.label().at(x, y));
        return shapes;
    }

    private List<Shape> band(Bounds whole) {
        Bounds strip =
                new Bounds(whole.x(), whole.y(), whole.width(), headings.get(0).height());
        Pen edge = Pen.thin(failure ? Ink.FAILURE : Ink.LIFELINE);
        return List.of(
                new Shape.Box(strip, 0, failure ? Ink.FAILURE_FILL : Ink.BAND_FILL, edge),
                new Shape.Box(whole, 0, Ink.NONE, failure ? new Pen(Ink.FAILURE, 1.6, 0) : edge));
    }

    private List<Shape> box(Bounds whole) {
        double x = whole.x();
        double y = whole.y();
        double right = x + tabWidth;
        double bottom = y + TAB_HEIGHT;
        Pen pen = Pen.thin(failure ? Ink.FAILURE : Ink.FRAME);
        return List.of(
                new Shape.Box(whole, 0, Ink.NONE, pen),
                new Shape.Polygon(
                        Point.list(x, y, right, y, right, bottom - 6, right - 6, bottom, x, bottom),
                        failure ? Ink.FAILURE_FILL : Ink.BAND_FILL,
                        pen),
                new Shape.Text(frame.kind().keyword(), x + handle + PADDING, y + 12, keywordStyle));
    }
}
