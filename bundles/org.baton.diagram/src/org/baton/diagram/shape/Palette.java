package org.baton.diagram.shape;

/** The colours of the inks. Every ink of text has a contrast of at least 4.5 to 1 against the paper. */
public enum Palette {
    LIGHT,
    DARK,
    /** Black and white, like a figure in a specification. */
    MONO;

    /** As {@code 0xRRGGBB}; {@link Ink#NONE} gives the paper. */
    public int rgb(Ink ink) {
        return switch (ink) {
            case NONE, PAPER -> pick(0xffffff, 0x1e2127, 0xffffff);
            case TEXT -> pick(0x1a202c, 0xe6e9ef, 0x000000);
            case MUTED -> pick(0x566070, 0xa6afbd, 0x000000);
            case FAINT -> pick(0x6f7682, 0x858d9a, 0x767676);
            case LIFELINE -> pick(0xc2c9d4, 0x454c59, 0x808080);
            case FRAME -> pick(0x8793a5, 0x737e90, 0x000000);
            case NODE -> pick(0x4a6285, 0x7f9cc6, 0x000000);
            case NODE_FILL -> pick(0xe8eff9, 0x2b3648, 0xffffff);
            case BAND -> pick(0x3c4f6d, 0xb4c4de, 0x000000);
            case BAND_FILL -> pick(0xebeff5, 0x2c323d, 0xffffff);
            case FAILURE -> pick(0xb42318, 0xff9087, 0x000000);
            case FAILURE_FILL -> pick(0xfdebe9, 0x47282a, 0xffffff);
            case ACTION_FILL -> pick(0xf5f6f9, 0x2a2e37, 0xffffff);
            case NOTE -> pick(0x8a5a00, 0xe8c16b, 0x000000);
            case NOTE_FILL -> pick(0xfffae8, 0x332f24, 0xffffff);
            case TIMER -> pick(0x8a5a00, 0xe8c16b, 0x000000);
            case DATA -> pick(0x1b7340, 0x6fd39a, 0x000000);
            case DATA_FILL -> pick(0xc4ebd2, 0x24553a, 0xffffff);
            case ACCENT -> pick(0x0b63ce, 0x6db3ff, 0x000000);
            case ACCENT_FILL -> pick(0xdfecfd, 0x243b58, 0xe6e6e6);
            case PROTOCOL_1 -> pick(0x00787f, 0x4fd0d8, 0x000000);
            case PROTOCOL_2 -> pick(0xb8500a, 0xffa45e, 0x000000);
            case PROTOCOL_3 -> pick(0x7d38c2, 0xc59bff, 0x000000);
            case PROTOCOL_4 -> pick(0x1559c0, 0x74adff, 0x000000);
            case PROTOCOL_5 -> pick(0x7a4a2b, 0xd7b095, 0x000000);
            case PROTOCOL_6 -> pick(0x647200, 0xc0d14e, 0x000000);
            case PROTOCOL_7 -> pick(0x41606b, 0x9fc1cc, 0x000000);
            case PROTOCOL_8 -> pick(0xb81f7a, 0xff8cc8, 0x000000);
            case PROTOCOL_9 -> pick(0x2f2f85, 0xa5a8f0, 0x000000);
        };
    }

    /** As {@code #rrggbb}. */
    public String hex(Ink ink) {
        return "#" + Integer.toHexString(0x1000000 | rgb(ink)).substring(1);
    }

    private int pick(int light, int dark, int mono) {
        return this == LIGHT ? light : this == DARK ? dark : mono;
    }
}
