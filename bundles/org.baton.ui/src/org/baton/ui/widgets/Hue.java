package org.baton.ui.widgets;

import org.eclipse.swt.graphics.Color;

/** The colours of text, by what they mean. */
public enum Hue {
    TEXT(0x1c2430, 0xdfe4ea),
    MUTED(0x5d6877, 0x9ba6b3),
    ACCENT(0x1f66c1, 0x74b0f7),
    GOOD(0x17753a, 0x6fd394),
    NOTICE(0x9a5b00, 0xf0b95a),
    BAD(0xbb2d2a, 0xf58f8a);

    private final int light;
    private final int dark;

    Hue(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** In the current theme. */
    public Color color() {
        int rgb = Theme.current() == Theme.DARK ? dark : light;
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
