package org.baton.diagram.shape;

/**
 * How a line or an outline is drawn, with flat ends and round joins.
 *
 * @param dash the length of a dash, which is followed by a gap of {@link #GAP}; 0 for a solid line
 */
public record Pen(Ink ink, double width, int dash) {
    public static final int GAP = 3;
    public static final Pen NONE = new Pen(Ink.NONE, 0, 0);

    public static Pen thin(Ink ink) {
        return new Pen(ink, 1, 0);
    }

    public Pen dashed(int length) {
        return new Pen(ink, width, length);
    }
}
