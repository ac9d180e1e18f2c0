package org.baton.edit;

/** Puts one piece of text in the place of another. */
public record TextEdit(int offset, String removed, String inserted) {
    /** The shortest one that turns the first text into the second. */
    public static TextEdit between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        head -= head > 0 && opensPair(before.charAt(head - 1)) ? 1 : 0;
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        if (tail > 0 && (splitsPair(before, before.length() - tail) || splitsPair(after, after.length() - tail))) {
            tail--;
        }
        return new TextEdit(
                head, before.substring(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    private static boolean splitsPair(String text, int offset) {
        return offset > 0 && opensPair(text.charAt(offset - 1));
    }

    /** A text widget takes no edit in the middle of CR LF or of a surrogate pair. */
    private static boolean opensPair(char first) {
        return first == '\r' || Character.isHighSurrogate(first);
    }

    public String applyTo(String text) {
        return text.substring(0, offset) + inserted + text.substring(offset + removed.length());
    }

    public TextEdit inverse() {
        return new TextEdit(offset, inserted, removed);
    }

    /** Where a place in the text before the edit is after it. */
    public int follow(int place) {
        if (place >= offset + removed.length()) {
            return place + inserted.length() - removed.length();
        }
        return Math.min(place, offset);
    }
}
