package org.baton.edit.gesture;

import java.util.ArrayList;
import java.util.List;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Spot;
import org.baton.edit.text.Code;
import org.baton.edit.text.Declarations;
import org.baton.edit.text.Rewrite;
import org.baton.lang.Syntax;
import org.baton.model.Node;

/** Adds and reorders nodes. */
public final class Nodes {
    private Nodes() {}

    /** The id is made from the label, which is the type's name if none is given. */
    public static Change add(Source source, String type, String label) {
        Rewrite rewrite = new Rewrite(source);
        String typeName = type.isBlank() ? "" : Terms.nodeType(rewrite, type);
        String shown = Terms.named(label.isBlank() ? typeName : label);
        List<String> taken = new ArrayList<>(source.program().options().keySet());
        source.program().procedure().getNodes().forEach(node -> taken.add(node.getName()));
        String id = Elements.freeName(Syntax.nameFrom(shown.replaceAll("\\b(\\p{L})-", "$1"), "node"), taken);
        String line = "node " + id + (typeName.isEmpty() ? "" : ": " + typeName) + " " + Code.quoted(shown);
        return Declarations.add(rewrite, Declarations.Kind.NODE, line).done("Add Node");
    }

    /** @param column how many of the nodes, as they are now, are to be on its left */
    public static Change move(Source source, Node node, int column) {
        List<Node> all = source.program().procedure().getNodes();
        Gap gap = column == 0
                ? new Gap(Spot.of(all.get(0)), Gap.Side.BEFORE)
                : new Gap(Spot.of(all.get(column - 1)), Gap.Side.AFTER);
        return Steps.move(source, List.of(node), gap);
    }
}
