package org.baton.engine.trace;

import org.baton.engine.value.Value;

/**
 * An information element as it travelled.
 *
 * @param inferred whether the clause does not list it
 */
public record Ie(String name, Value value, boolean inferred) {

    public Ie carriedBy(int seq) {
        return new Ie(name, value.carriedBy(seq), inferred);
    }

    @Override
    public String toString() {
        String text = value.toString();
        return text.isEmpty() ? name : name + "=" + text;
    }
}
