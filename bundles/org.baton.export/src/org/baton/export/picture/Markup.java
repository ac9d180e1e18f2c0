package org.baton.export.picture;

import org.baton.diagram.shape.TextBlock;

/** Keeps users' text text in XML and HTML. */
public final class Markup {
    private Markup() {}

    /** Safe as the content of an element, and inside a double-quoted attribute. */
    public static String escape(String text) {
        return TextBlock.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
