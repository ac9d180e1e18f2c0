package org.baton.engine.trace;

/**
 * A breach of a rule in one run.
 *
 * @param subject what it is about, such as {@code source-sgw:forwarding-tunnels}; the same in every run that shows it
 * @param seq the row at which it shows
 */
public record Finding(Rule rule, String subject, int seq, String detail) {}
