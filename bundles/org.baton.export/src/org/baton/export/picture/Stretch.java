package org.baton.export.picture;

import java.util.ArrayList;
import java.util.List;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.Typeface;

/** A piece of a text whose characters the bundled font either all has or all lacks. */
record Stretch(String text, boolean inFont) {
    static List<Stretch> of(Shape.Text shape) {
        String text = shape.text();
        Typeface face = shape.style().face();
        List<Stretch> stretches = new ArrayList<>(1);
        int start = 0;
        for (int i = 1; i <= text.length(); i++) {
            boolean inFont = face.has(text.charAt(start));
            if (i == text.length() || face.has(text.charAt(i)) != inFont) {
                stretches.add(new Stretch(text.substring(start, i), inFont));
                start = i;
            }
        }
        return stretches;
    }
}
