package org.baton.ui.run;

/**
 * What an editor adapts to if it keeps a run, or part of one, from the views.
 *
 * @param reason what a view says in place of its content
 */
public record Veil(String reason) {}
