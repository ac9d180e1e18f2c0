package org.baton.diagram.shape;

/** @param size the height of the font's em, in pixels; that is {@code size * 72.0 / dpi} points */
public record TextStyle(Typeface face, int size, Ink ink) {
    public double width(String text) {
        return face.width(text) * size;
    }

    public double ascent() {
        return Typeface.ASCENT * size;
    }

    double descent() {
        return Typeface.DESCENT * size;
    }

    /** From one baseline to the next. */
    public int lineHeight() {
        return size + Math.max(3, size / 4);
    }

    public TextStyle in(Ink other) {
        return new TextStyle(face, size, other);
    }

    public TextStyle in(Typeface other) {
        return new TextStyle(other, size, ink);
    }
}
