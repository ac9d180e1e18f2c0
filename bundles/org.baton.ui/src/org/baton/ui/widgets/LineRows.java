package org.baton.ui.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The lines of a {@link LineTree} that are not folded away. Newer lines keep what the user selected and opened. */
final class LineRows {
    /** @param parent the index of the row that it is below; -1 at the top level */
    record Row(int index, Line line, String path, int depth, int parent, boolean open) {}

    private final List<Row> rows = new ArrayList<>();
    private final Set<String> openedByUser = new HashSet<>();
    private final Map<Line, Boolean> toggled = new HashMap<>();
    private List<Line> roots = List.of();
    private Optional<Row> selection = Optional.empty();
    private String selectedPath = "";

    void show(List<Line> lines) {
        roots = lines;
        toggled.clear();
        unfold();
        // A line that only gathers others has its parent's path, and comes after it.
        selection = selectedPath.isEmpty() ? Optional.empty() : first(row -> row.path.equals(selectedPath));
    }

    List<Row> all() {
        return rows;
    }

    Optional<Row> at(int index) {
        return index >= 0 && index < rows.size() ? Optional.of(rows.get(index)) : Optional.empty();
    }

    Optional<Row> first(Predicate<Row> wanted) {
        return rows.stream().filter(wanted).findFirst();
    }

    Optional<Row> selection() {
        return selection;
    }

    void select(Optional<Row> row) {
        selection = row;
        selectedPath = row.map(Row::path).orElse("");
    }

    /** A selected line that is folded away is selected no longer. */
    void setOpen(Row row, boolean open) {
        toggled.put(row.line, open);
        if (open) {
            openedByUser.add(row.path);
        } else {
            openedByUser.remove(row.path);
        }
        unfold();
        selection.ifPresent(old -> select(first(it -> it.line == old.line)));
    }

    /** The first row to show so that the notable lines are in sight, but never past the top-level line of the first. */
    int topForNotable(int room) {
        List<Row> notable = rows.stream().filter(row -> row.line.isNotable()).toList();
        if (notable.isEmpty()) {
            return 0;
        }
        Row root = notable.get(0);
        while (root.parent >= 0) {
            root = rows.get(root.parent);
        }
        return Math.max(0, Math.min(root.index, notable.get(notable.size() - 1).index + 1 - room));
    }

    private void unfold() {
        rows.clear();
        unfold(roots, "", 0, -1);
    }

    private void unfold(List<Line> lines, String parentPath, int depth, int parent) {
        for (Line line : lines) {
            String path = line.pathBelow(parentPath);
            boolean open = !line.isLeaf() && toggled.getOrDefault(line, line.isOpen() || openedByUser.contains(path));
            rows.add(new Row(rows.size(), line, path, depth, parent, open));
            if (open) {
                unfold(line.children(), path, depth + 1, rows.size() - 1);
            }
        }
    }
}
