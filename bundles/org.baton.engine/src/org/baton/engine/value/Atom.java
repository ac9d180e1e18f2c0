package org.baton.engine.value;

import java.util.function.Consumer;

/**
 * A single value.
 *
 * @param address the node's address if it is a tunnel endpoint, else empty
 */
public record Atom(Kind kind, String text, String address, Trail trail) implements Value {

    public enum Kind {
        TEXT,
        TEID,
        GRE_KEY,
        /** A radio or Gb channel, named by the UE's identity. */
        LINK,
        /** Where packets enter or leave the model. */
        EDGE
    }

    public static Atom of(Kind kind, String text, int seq) {
        return new Atom(kind, text, "", Trail.startingAt(seq));
    }

    public static Atom text(String text, int seq) {
        return of(Kind.TEXT, text, seq);
    }

    public static Atom endpoint(Kind kind, String address, String id, Trail trail) {
        return new Atom(kind, address + (kind == Kind.TEID ? " TEID " : " GRE key ") + id, address, trail);
    }

    public boolean isEndpoint() {
        return kind == Kind.TEID || kind == Kind.GRE_KEY;
    }

    /** The TEID or GRE key of an endpoint; the text of anything else. */
    public String id() {
        return isEndpoint() ? text.substring(text.lastIndexOf(' ') + 1) : text;
    }

    @Override
    public Atom carriedBy(int seq) {
        return new Atom(kind, text, address, trail.through(seq));
    }

    @Override
    public boolean sameAs(Value other) {
        return other instanceof Atom atom && text.equals(atom.text);
    }

    @Override
    public boolean isTrue() {
        return !text.isEmpty() && !text.equals("no");
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public int depth() {
        return 0;
    }

    @Override
    public void forEachAtom(Consumer<Atom> visitor) {
        visitor.accept(this);
    }

    @Override
    public String toString() {
        return text;
    }
}
