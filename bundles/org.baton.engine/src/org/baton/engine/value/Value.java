package org.baton.engine.value;

import java.util.function.Consumer;

/** Part of a context, or the content of an IE. Its {@code toString} is the whole value on one line. */
public sealed interface Value permits Atom, Group {

    /** The same value, remembering that the row carried it. */
    Value carriedBy(int seq);

    /** Equal content, wherever it came from. */
    boolean sameAs(Value other);

    /** What it counts as in a condition. */
    boolean isTrue();

    /** The number of values in it, itself included. */
    int size();

    /** The levels of records and lists in it. */
    int depth();

    /** Visits the single values in it, at any depth. */
    void forEachAtom(Consumer<Atom> visitor);
}
