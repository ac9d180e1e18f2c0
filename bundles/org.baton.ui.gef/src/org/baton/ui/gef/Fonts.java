package org.baton.ui.gef;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.TextStyle;
import org.baton.diagram.shape.Typeface;
import org.baton.lang.UserFiles;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;

/** The layout's fonts at {@link ShapePainter#FINE} times their size. They last as long as the display. */
public final class Fonts {
    private static final String SAMPLE = "Forward Relocation Request 0123456789";
    private static final int SAMPLE_POINTS = 72;

    /** @param ascent from the top of a line to its baseline */
    record Sized(Font font, int ascent) {}

    private record Key(Typeface face, int size) {}

    private static final Map<Key, Sized> FONTS = new HashMap<>();

    private Fonts() {}

    /** Call it before any text is drawn: GTK does not see a font that comes later, and takes one like it. */
    public static void install(Display display, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Typeface face : Typeface.values()) {
            Path file = folder.resolve(face.fileName());
            if (!Files.exists(file)) {
                UserFiles.write(file, face.bytes());
            }
            display.loadFont(file.toString());
        }
    }

    static Sized of(TextStyle style) {
        return FONTS.computeIfAbsent(new Key(style.face(), style.size()), Fonts::create);
    }

    /** Systems disagree on the size of a point, so the font is sized by measuring it. */
    private static Sized create(Key key) {
        Display display = Display.getCurrent();
        int style =
                switch (key.face()) {
                    case REGULAR -> SWT.NORMAL;
                    case BOLD -> SWT.BOLD;
                    case ITALIC -> SWT.ITALIC;
                };
        GC gc = new GC(display);
        Font sample = new Font(display, Typeface.FAMILY, SAMPLE_POINTS, style);
        gc.setFont(sample);
        double wanted = new TextStyle(key.face(), key.size(), Ink.TEXT).width(SAMPLE) * ShapePainter.FINE;
        int points = (int) Math.round(SAMPLE_POINTS * wanted / gc.stringExtent(SAMPLE).x);
        Font font = new Font(display, Typeface.FAMILY, points, style);
        gc.setFont(font);
        FontMetrics metrics = gc.getFontMetrics();
        gc.dispose();
        sample.dispose();
        display.disposeExec(font::dispose);
        return new Sized(font, metrics.getAscent() + metrics.getLeading());
    }
}
