package org.baton.ui.gef;

import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;
import org.eclipse.swt.graphics.Color;

/**
 * A palette on some paper.
 *
 * @param paper as {@code 0xRRGGBB}
 * @param strength 1 for the palette's own colours; less fades them towards the paper
 */
public record Colours(Palette palette, int paper, double strength) {
    public Colours(Palette palette) {
        this(palette, palette.rgb(Ink.PAPER), 1);
    }

    public Color of(Ink ink) {
        return color(ink == Ink.PAPER ? paper : mix(paper, palette.rgb(ink), strength));
    }

    static Color color(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    Colours faded(double to) {
        return new Colours(palette, paper, to);
    }

    /** On paper that has been washed with a colour. */
    Colours tinted(int rgb, double opacity) {
        return new Colours(palette, mix(paper, rgb, opacity), strength);
    }

    private static int mix(int under, int over, double opacity) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round((under >> shift & 0xff) * (1 - opacity) + (over >> shift & 0xff) * opacity)
                    << shift;
        }
        return mixed;
    }
}
