package org.baton.edit.text;

import org.baton.edit.Span;

/** Lines and their indentation. */
public final class Lines {
    public static final String INDENT = "  ";

    private Lines() {}

    public static int start(String text, int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    /** Just before the line break. */
    public static int end(String text, int offset) {
        int end = offset;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    /** The start of the next line, or the end of the text. */
    static int next(String text, int offset) {
        int lineBreak = text.indexOf('\n', offset);
        return lineBreak < 0 ? text.length() : lineBreak + 1;
    }

    public static String indentAt(String text, int offset) {
        int start = start(text, offset);
        return text.substring(start, skipSpaces(text, start));
    }

    static int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }

    /** Just after the last thing before the offset that is neither a space nor a line break. */
    static int endBefore(String text, int offset) {
        int at = offset;
        while (at > 0 && Character.isWhitespace(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    static boolean same(String text, int from, int to) {
        return end(text, from) >= to;
    }

    /** Indents the lines after the first, but for the empty ones. */
    public static String indented(String text, String indent) {
        return text.replaceAll("\n(?=[^\r\n])", "\n" + indent);
    }

    /** A piece of a text as if the line on which it starts had no indentation. */
    public static String excerpt(String text, Span span) {
        return text.substring(span.start(), span.end()).replace("\n" + indentAt(text, span.start()), "\n");
    }
}
