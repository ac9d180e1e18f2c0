package org.baton.diagram;

import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.TextStyle;
import org.baton.diagram.shape.Typeface;

/** The kinds of text in a sequence diagram. */
final class Styles {
    static final TextStyle TITLE = new TextStyle(Typeface.BOLD, 17, Ink.TEXT);
    static final TextStyle NAME = new TextStyle(Typeface.REGULAR, 12, Ink.TEXT);
    static final TextStyle STRONG = NAME.in(Typeface.BOLD);
    static final TextStyle DETAIL = new TextStyle(Typeface.REGULAR, 11, Ink.MUTED);
    static final TextStyle TAG = new TextStyle(Typeface.REGULAR, 10, Ink.MUTED);
    static final TextStyle NOTE_MARK = STRONG.in(Ink.NOTE);

    static final String DAGGER = "†";

    private Styles() {}
}
