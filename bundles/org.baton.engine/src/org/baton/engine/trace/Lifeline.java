package org.baton.engine.trace;

import java.util.List;
import org.baton.model.Layer;

/**
 * A node that exists in one scenario.
 *
 * @param type empty in a sketch
 * @param roles its own role, then those that it plays for others
 */
public record Lifeline(String id, String label, String type, Layer layer, String address, List<Role> roles) {}
