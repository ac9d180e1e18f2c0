package org.baton.edit.design;

import java.util.ArrayList;
import java.util.List;
import org.baton.model.Action;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.TimerStep;
import org.baton.model.UserData;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;

/** The nodes that a step names, whatever kind of step it is. */
public final class Route {
    private Route() {}

    /** In the order in which the step passes them. */
    public static List<Node> of(EObject step) {
        List<Node> nodes = new ArrayList<>();
        if (step instanceof Message message) {
            nodes.add(message.getSender());
            nodes.addAll(message.getVia());
            nodes.add(message.getReceiver());
        } else if (step instanceof Action action) {
            nodes.add(action.getNode());
        } else if (step instanceof TimerStep timer) {
            nodes.add(timer.getNode());
        } else if (step instanceof UserData data) {
            nodes.addAll(data.getNodes());
        }
        return nodes;
    }

    public static void set(EObject step, List<Node> nodes) {
        if (step instanceof Message message) {
            message.setSender(nodes.get(0));
            fill(message.getVia(), nodes.subList(1, nodes.size() - 1));
            message.setReceiver(nodes.get(nodes.size() - 1));
        } else if (step instanceof Action action) {
            action.setNode(nodes.get(0));
        } else if (step instanceof TimerStep timer) {
            timer.setNode(nodes.get(0));
        } else if (step instanceof UserData data) {
            fill(data.getNodes(), nodes);
        }
    }

    /** A route may pass a node twice, which EMF's lists would drop. */
    private static void fill(List<Node> list, List<Node> nodes) {
        list.clear();
        ((InternalEList<Node>) list).addAllUnique(nodes);
    }
}
