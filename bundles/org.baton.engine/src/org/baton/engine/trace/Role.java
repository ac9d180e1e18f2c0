package org.baton.engine.trace;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A part that a node plays in one scenario.
 *
 * @param index its place among the nodes that the procedure declares
 * @param player the role whose node plays this one too, if the two have merged
 */
public record Role(int index, String id, String label, String type, String address, @Nullable Role player) {

    /** The role that gives its id to the node that really acts. */
    public Role node() {
        Role other = player;
        return other == null ? this : other.node();
    }
}
