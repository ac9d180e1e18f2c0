package org.baton.engine.verify;

/** Follows a verification. It is called from several threads. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> true;

    /** Counts combinations of options, of which one may give many scenarios. False asks to stop. */
    boolean goOn(long done, long total);
}
