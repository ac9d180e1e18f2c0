package org.baton.diagram.shape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.jdt.annotation.Nullable;

/** The bundled font. Its letters are as wide as Arial's, so a program that has only Arial shows the same layout. */
public enum Typeface {
    REGULAR("Regular"),
    BOLD("Bold"),
    ITALIC("Italic");

    public static final String FAMILY = "Liberation Sans";

    static final double ASCENT = 0.905;
    static final double DESCENT = 0.212;

    private final String fileName;
    private volatile @Nullable Advances advances;

    Typeface(String style) {
        fileName = "LiberationSans-" + style + ".ttf";
    }

    /** Reads the widths now, on the caller's thread, so that a layout need not wait for them. */
    public static void preload() {
        for (Typeface face : values()) {
            face.advances();
        }
    }

    public String fileName() {
        return fileName;
    }

    /** The content of the TrueType file. */
    public byte[] bytes() {
        try (InputStream in = Typeface.class.getResourceAsStream("fonts/" + fileName)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean has(int codePoint) {
        return advances().has(codePoint);
    }

    /** In ems. */
    double width(String text) {
        return advances().width(text);
    }

    /** The end of the longest stretch of the text, from a start, that is no wider than so many ems. */
    int fitting(String text, int start, double ems) {
        return advances().fitting(text, start, ems);
    }

    private Advances advances() {
        Advances known = advances;
        if (known == null) {
            known = new Advances(bytes());
            advances = known;
        }
        return known;
    }
}
