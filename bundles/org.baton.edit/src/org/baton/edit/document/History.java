package org.baton.edit.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.baton.edit.TextEdit;

/** What can be undone and redone. Characters typed or erased one after another on a line are one step. */
final class History {
    static final String TYPING = "Typing";

    record Entry(String label, TextEdit edit) {}

    private final Deque<Entry> done = new ArrayDeque<>();
    private final Deque<Entry> undone = new ArrayDeque<>();
    private boolean typing;

    void add(String label, TextEdit edit) {
        boolean key = label.equals(TYPING)
                && edit.inserted().length() + edit.removed().length() == 1
                && !edit.inserted().equals("\n");
        Optional<TextEdit> joined = key && typing ? join(done.element().edit(), edit) : Optional.empty();
        joined.ifPresent(longer -> done.pop());
        done.push(new Entry(label, joined.orElse(edit)));
        undone.clear();
        typing = label.equals(TYPING) && edit.inserted().length() <= 1;
    }

    private static Optional<TextEdit> join(TextEdit last, TextEdit next) {
        if (next.removed().isEmpty()) {
            return next.offset() == last.offset() + last.inserted().length()
                    ? Optional.of(new TextEdit(last.offset(), last.removed(), last.inserted() + next.inserted()))
                    : Optional.empty();
        }
        if (last.inserted().isEmpty() && next.offset() + 1 == last.offset()) {
            return Optional.of(new TextEdit(next.offset(), next.removed() + last.removed(), ""));
        }
        return last.inserted().isEmpty() && next.offset() == last.offset()
                ? Optional.of(new TextEdit(last.offset(), last.removed() + next.removed(), ""))
                : Optional.empty();
    }

    /** What is typed next is a step of its own. */
    void seal() {
        typing = false;
    }

    Optional<String> undoLabel() {
        return done.stream().findFirst().map(Entry::label);
    }

    Optional<String> redoLabel() {
        return undone.stream().findFirst().map(Entry::label);
    }

    /** The edit that takes the last step back. */
    Optional<TextEdit> undo() {
        return pass(done, undone).map(TextEdit::inverse);
    }

    Optional<TextEdit> redo() {
        return pass(undone, done);
    }

    private Optional<TextEdit> pass(Deque<Entry> from, Deque<Entry> to) {
        seal();
        if (from.isEmpty()) {
            return Optional.empty();
        }
        to.push(from.pop());
        return Optional.of(to.element().edit());
    }
}
