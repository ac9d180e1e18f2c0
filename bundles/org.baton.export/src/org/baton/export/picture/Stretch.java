package org.baton.export.picture;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.Typeface;

/** A piece of a text that is written in one direction, and whose characters the bundled font all has or all lacks. */
record Stretch(String text, boolean inFont, boolean leftward) {
    private static final String BRACKETS = "()[]{}<>«»";

    /** From left to right, as a browser places them in an SVG. */
    static List<Stretch> of(Shape.Text shape) {
        String text = shape.text();
        Typeface face = shape.style().face();
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        List<Stretch> stretches = new ArrayList<>(1);
        byte[] levels = new byte[text.length()];
        int start = 0;
        for (int i = 1; i <= text.length(); i++) {
            boolean inFont = face.has(text.charAt(start));
            int level = bidi.getLevelAt(start);
            if (i == text.length() || face.has(text.charAt(i)) != inFont || bidi.getLevelAt(i) != level) {
                levels[stretches.size()] = (byte) level;
                stretches.add(new Stretch(text.substring(start, i), inFont, level % 2 == 1));
                start = i;
            }
        }
        if (bidi.isLeftToRight()) {
            return stretches;
        }
        Object[] placed = stretches.toArray();
        Bidi.reorderVisually(levels, 0, placed, 0, placed.length);
        return Stream.of(placed).map(Stretch.class::cast).toList();
    }

    /** The characters from left to right, for a format that knows no other direction. */
    String glyphs() {
        if (!leftward) {
            return text;
        }
        StringBuilder glyphs = new StringBuilder(text).reverse();
        for (int i = 0; i < glyphs.length(); i++) {
            int bracket = BRACKETS.indexOf(glyphs.charAt(i));
            if (bracket >= 0) {
                glyphs.setCharAt(i, BRACKETS.charAt(bracket ^ 1));
            }
        }
        return glyphs.toString();
    }
}
