package org.baton.lang;

import org.baton.model.InformationElement;
import org.baton.model.Message;
import org.baton.model.Node;
import org.eclipse.emf.ecore.EObject;

/** A node that relays a message may add IEs to it, and those it works out from its own context. */
public final class Relays {
    private Relays() {}

    /** Whether the expression is part of the value or the condition of an IE in a message that the node relays. */
    public static boolean adds(Node node, EObject expression) {
        EObject part = expression;
        while (part.eContainer() != null && !(part.eContainer() instanceof InformationElement)) {
            part = part.eContainer();
        }
        return part.eContainer() instanceof InformationElement ie
                && part != ie.getDestination()
                && ie.eContainer() instanceof Message message
                && message.getVia().contains(node);
    }
}
