package org.baton.diagram.network;

import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.TextStyle;
import org.baton.diagram.shape.Typeface;

/** The kinds of text and line in a picture of the network. */
final class Styles {
    static final TextStyle NODE = new TextStyle(Typeface.BOLD, 12, Ink.TEXT);
    static final TextStyle DETAIL = new TextStyle(Typeface.REGULAR, 11, Ink.MUTED);
    static final TextStyle TAG = new TextStyle(Typeface.BOLD, 10, Ink.MUTED);
    static final Pen LINK = Pen.thin(Ink.LIFELINE);
    static final Pen TUNNEL = new Pen(Ink.BAND_FILL, 15, 0);
    static final Pen HOLDING = new Pen(Ink.NODE, 1.3, 0);
    static final Pen EMPTY = new Pen(Ink.FRAME, 1, 3);

    private Styles() {}
}
