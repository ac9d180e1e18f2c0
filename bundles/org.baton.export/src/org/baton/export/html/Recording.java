package org.baton.export.html;

import org.baton.engine.trace.Trace;

/** A run as the page offers it. */
public record Recording(String title, String description, Trace trace) {}
