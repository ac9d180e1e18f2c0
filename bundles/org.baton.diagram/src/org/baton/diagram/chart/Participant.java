package org.baton.diagram.chart;

import org.baton.model.Node;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A node with a lifeline.
 *
 * @param id in a run, that of the trace's lifeline
 * @param source its declaration, if the procedure itself has one
 */
public record Participant(String id, String label, @Nullable Node source) {}
