package org.baton.ui.gef;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.baton.diagram.Part;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextStyle;
import org.baton.diagram.shape.Typeface;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A row, with its marks. Each has a sign or a word as well as a colour. */
final class RowFigure extends PartFigure {
    /** To the right of the layout's own width, for the sign of a branch. */
    static final int GUTTER = 16;

    static final int LEFT_ZONE = 16;

    private static final double FUTURE_STRENGTH = 0.55;
    private static final double WASH = 0.16;
    private static final int HIGHLIGHTER = 0xffb800;

    private Set<Mark> marks = Set.of();

    RowFigure(Part<?> row, Colours colours) {
        super(row, colours);
        setBounds(getBounds().getResized(GUTTER, 0));
    }

    Set<Mark> marks() {
        return marks;
    }

    void mark(Set<Mark> now) {
        if (!marks.equals(now)) {
            marks = now;
            repaint();
        }
    }

    @Override
    public boolean containsPoint(int x, int y) {
        return y >= part().bounds().y() && y < part().bounds().bottom();
    }

    @Override
    @NonNullByDefault({})
    protected void paintFigure(Graphics graphics) {
        OptionalInt wash = wash();
        Colours colours = colours();
        if (wash.isPresent()) {
            graphics.setBackgroundColor(Colours.color(wash.getAsInt()));
            graphics.setAlpha((int) (255 * WASH));
            graphics.fillRectangle(rectangle(part().bounds()).resize(GUTTER, 0));
            graphics.setAlpha(255);
            colours = colours.tinted(wash.getAsInt(), WASH);
        } else if (marks.contains(Mark.FUTURE)) {
            colours = colours.faded(FUTURE_STRENGTH);
        }
        ShapePainter.paint(graphics, part().shapes(), colours);
        if (!marks.isEmpty()) {
            ShapePainter.paint(graphics, signs(), colours());
        }
    }

    private boolean isLit() {
        return marks.contains(Mark.ORIGIN) || marks.contains(Mark.CARRIER);
    }

    private OptionalInt wash() {
        Palette palette = colours().palette();
        if (isLit()) {
            return OptionalInt.of(HIGHLIGHTER);
        }
        if (marks.contains(Mark.CURRENT)) {
            return OptionalInt.of(palette.rgb(Ink.ACCENT));
        }
        return marks.contains(Mark.SELECTED) ? OptionalInt.of(palette.rgb(Ink.FAINT)) : OptionalInt.empty();
    }

    private List<Shape> signs() {
        Bounds row = part().bounds();
        double y = row.centerY();
        List<Shape> signs = new ArrayList<>();
        if (marks.contains(Mark.CURRENT)) {
            signs.add(new Shape.Box(new Bounds(0, row.y(), 4, row.height()), 0, Ink.ACCENT, Pen.NONE));
            signs.add(new Shape.Polygon(Point.list(3, y - 6, 9, y, 3, y + 6), Ink.ACCENT, Pen.NONE));
        }
        if (marks.contains(Mark.BREAKPOINT)) {
            signs.add(
                    Shape.Box.circle(marks.contains(Mark.CURRENT) ? 17 : 7, y, 5.5, Ink.FAILURE, Pen.thin(Ink.PAPER)));
        }
        if (isLit()) {
            signs.addAll(tag(marks.contains(Mark.ORIGIN) ? "created" : "carried"));
        }
        if (marks.contains(Mark.BRANCH)) {
            double x = row.right();
            Pen pen = new Pen(Ink.ACCENT, 1.5, 0);
            signs.add(new Shape.Line(x + 2, y - 7, x + 2, y + 7, pen));
            signs.add(new Shape.Line(Point.list(x + 2, y - 4, x + 8, y + 1, x + 8, y + 4), pen));
            signs.add(Shape.Box.circle(x + 8, y + 5, 2.2, Ink.ACCENT, Pen.NONE));
        }
        return signs;
    }

    /** At whichever end of the row has more room. */
    private List<Shape> tag(String word) {
        Bounds row = part().bounds();
        Bounds drawn = Bounds.around(part().shapes());
        TextStyle style = new TextStyle(Typeface.BOLD, 10, Ink.PAPER);
        double width = style.width(word) + 10;
        double x = drawn.x() > row.right() - drawn.right() ? LEFT_ZONE + 8 : row.right() - width - 12;
        return List.of(
                new Shape.Box(new Bounds(x, row.centerY() - 7, width, 14), 7, Ink.NOTE, Pen.NONE),
                new Shape.Text(word, x + 5, row.centerY() + 3.5, style));
    }
}
