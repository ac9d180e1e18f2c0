package org.baton.diagram.shape;

import java.util.List;

/** Something to paint. In a list, later shapes cover earlier ones. */
public sealed interface Shape {
    /** All that it may paint on. */
    Bounds bounds();

    void paint(Painter painter);

    /** An open line through two or more points. */
    record Line(List<Point> points, Pen pen) implements Shape {
        public Line(double x1, double y1, double x2, double y2, Pen pen) {
            this(Point.list(x1, y1, x2, y2), pen);
        }

        @Override
        public Bounds bounds() {
            return Bounds.of(points, pen.width() / 2);
        }

        @Override
        public void paint(Painter painter) {
            painter.line(this);
        }
    }

    /** Filled, then outlined. */
    record Polygon(List<Point> points, Ink fill, Pen pen) implements Shape {
        @Override
        public Bounds bounds() {
            return Bounds.of(points, pen.width() / 2);
        }

        @Override
        public void paint(Painter painter) {
            painter.polygon(this);
        }
    }

    /** A rectangle whose corners have this radius; filled, then outlined. */
    record Box(Bounds area, double radius, Ink fill, Pen pen) implements Shape {
        public static Box circle(double x, double y, double radius, Ink fill, Pen pen) {
            return new Box(new Bounds(x - radius, y - radius, 2 * radius, 2 * radius), radius, fill, pen);
        }

        @Override
        public Bounds bounds() {
            return area.grown(pen.width() / 2, pen.width() / 2);
        }

        @Override
        public void paint(Painter painter) {
            painter.box(this);
        }
    }

    /** What a text keeps to when a reader's program has to draw it in a font of other widths. */
    enum Anchor {
        LEFT,
        /** The middle of its line. */
        MIDDLE,
        /** The end of the text before it, in the same line. */
        PREVIOUS
    }

    /** One line of text that starts at {@code x}. It is {@code width} wide in the bundled font, without kerning. */
    record Text(String text, double x, double baseline, double width, TextStyle style, Anchor anchor) implements Shape {
        public Text(String text, double x, double baseline, TextStyle style) {
            this(text, x, baseline, style.width(text), style, Anchor.LEFT);
        }

        @Override
        public Bounds bounds() {
            return new Bounds(x, baseline - style.ascent(), width, style.ascent() + style.descent());
        }

        @Override
        public void paint(Painter painter) {
            painter.text(this);
        }
    }
}
