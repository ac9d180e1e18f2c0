package org.baton.engine.compare;

import java.util.Locale;

/** How the second run differs from the first. */
public enum Change {
    SAME(""),
    ADDED("+"),
    REMOVED("-"),
    CHANGED("~");

    private final String sign;

    Change(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
