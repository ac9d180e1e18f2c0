package org.baton.export.table;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Named columns over items. Cells are worked out as they are written, so the items may come one by one. */
public final class Table<T> {
    private final Iterable<T> items;
    private final Map<String, Function<T, Cell>> columns = new LinkedHashMap<>();

    public Table(Iterable<T> items) {
        this.items = items;
    }

    public Table<T> column(String name, Function<T, Cell> cell) {
        columns.put(name, cell);
        return this;
    }

    public Table<T> text(String name, Function<T, String> text) {
        return column(name, item -> new Cell.Text(text.apply(item)));
    }

    public Table<T> number(String name, ToLongFunction<T> number) {
        return column(name, item -> new Cell.Whole(number.applyAsLong(item)));
    }

    List<String> header() {
        return List.copyOf(columns.keySet());
    }

    Iterable<List<Cell>> rows() {
        return () -> new Iterator<>() {
            private final Iterator<T> remaining = items.iterator();

            @Override
            public boolean hasNext() {
                return remaining.hasNext();
            }

            @Override
            public List<Cell> next() {
                T item = remaining.next();
                return columns.values().stream().map(cell -> cell.apply(item)).toList();
            }
        };
    }
}
