package org.baton.lang.print;

import java.util.ArrayList;
import java.util.List;

/** Text with the places at which it may be broken into lines, after Wadler's "A prettier printer". */
sealed interface Doc {
    Doc NOTHING = text("");
    /** A space, or a new line if its group does not fit. */
    Doc LINE = new Break(" ");
    /** Breaks every group around it. */
    Doc NEW_LINE = new NewLine();

    record Text(String text) implements Doc {}

    /** A quoted text that goes on in a further one when the line is full. */
    record Prose(String text, int indent) implements Doc {}

    /** A comment that waits for the end of the line. */
    record Aside(String text) implements Doc {}

    /** @param flat what stands here if the line is not broken */
    record Break(String flat) implements Doc {}

    record NewLine() implements Doc {}

    /** @param broken whether it cannot stand on one line, however long */
    record Parts(List<Doc> parts, Kind kind, boolean broken) implements Doc {}

    enum Kind {
        PLAIN,
        INDENTED,
        /** Its own breaks are all taken, or none. */
        GROUP
    }

    static Doc text(String text) {
        return new Text(text);
    }

    /** @param parts docs and plain strings */
    static Doc of(Object... parts) {
        return parts(Kind.PLAIN, parts);
    }

    static Doc indent(Object... parts) {
        return parts(Kind.INDENTED, parts);
    }

    static Doc group(Object... parts) {
        return parts(Kind.GROUP, parts);
    }

    /** The parts after a space, or further in on the next line. */
    static Doc next(Object... parts) {
        return group(indent(LINE, of(parts)));
    }

    /** As {@link #next}, but they stay on the line if what comes before their own first break fits there. */
    static Doc hang(Object... parts) {
        return of(next(), of(parts));
    }

    static Doc join(List<Doc> docs, Doc separator) {
        List<Doc> parts = new ArrayList<>();
        for (Doc doc : docs) {
            parts.add(parts.isEmpty() ? doc : of(separator, doc));
        }
        return of(parts.toArray());
    }

    /** As many on each line as fit. */
    static Doc commas(List<Doc> docs) {
        List<Doc> parts = new ArrayList<>();
        for (Doc doc : docs) {
            parts.add(parts.isEmpty() ? doc : of(",", next(doc)));
        }
        return of(parts.toArray());
    }

    private static Doc parts(Kind kind, Object... parts) {
        List<Doc> docs = new ArrayList<>(parts.length);
        boolean broken = false;
        for (Object part : parts) {
            Doc doc = part instanceof Doc given ? given : text((String) part);
            broken |= doc instanceof NewLine || doc instanceof Parts inner && inner.broken();
            docs.add(doc);
        }
        return new Parts(docs, kind, broken);
    }
}
