package org.baton.lang.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.baton.lang.syntax.Layout;
import org.baton.model.Activity;
import org.baton.model.Node;
import org.eclipse.emf.ecore.EObject;

/** Lines up the first words of neighbouring lines of one kind: nodes, and bare steps. */
final class Columns {
    /** Wider gaps would part a line more than the columns join them. */
    private static final int WIDEST = 40;

    private final Map<EObject, String> padded = new IdentityHashMap<>();

    Columns(List<? extends EObject> lines) {
        List<EObject> run = new ArrayList<>();
        for (EObject line : lines) {
            boolean tabular = line instanceof Node || line instanceof Activity step && ActivityPrinter.isBare(step);
            if (!run.isEmpty()
                    && (!tabular || Layout.isSpaced(line) || run.get(0) instanceof Node != line instanceof Node)) {
                align(run);
                run.clear();
            }
            if (tabular) {
                run.add(line);
            }
        }
        align(run);
    }

    /** The start of the line, with the space after it. */
    String start(EObject line) {
        return padded.containsKey(line) ? padded.get(line) : pad(cells(line), new int[2]);
    }

    private static List<String> cells(EObject line) {
        if (line instanceof Node node) {
            boolean typed = !node.getTypes().isEmpty();
            return List.of("node " + node.getName() + (typed ? ":" : ""), String.join(" | ", node.getTypes()));
        }
        return ActivityPrinter.cells((Activity) line);
    }

    private void align(List<EObject> run) {
        List<List<String>> rows = run.stream().map(Columns::cells).toList();
        int[] widths = new int[2];
        Arrays.setAll(widths, i -> rows.stream()
                .mapToInt(row -> row.get(i).length())
                .filter(it -> it <= WIDEST)
                .max()
                .orElse(0));
        for (int i = 0; i < run.size(); i++) {
            padded.put(run.get(i), pad(rows.get(i), widths));
        }
    }

    private static String pad(List<String> cells, int[] widths) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String cell = cells.get(i);
            if (!cell.isEmpty() || widths[i] > 0) {
                text.append(cell).append(" ".repeat(Math.max(0, widths[i] - cell.length()) + 1));
            }
        }
        return text.toString();
    }
}
