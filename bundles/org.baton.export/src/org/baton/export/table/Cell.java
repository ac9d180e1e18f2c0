package org.baton.export.table;

import java.util.List;
import java.util.stream.Collectors;
import org.baton.engine.trace.Ie;

/** What a table holds in one place. JSON keeps its structure; text and CSV show it flat. */
public sealed interface Cell {
    String text();

    record Text(String text) implements Cell {}

    record Whole(long value) implements Cell {
        @Override
        public String text() {
            return Long.toString(value);
        }
    }

    /** An array in JSON. */
    record Items(List<String> items, String separator) implements Cell {
        @Override
        public String text() {
            return String.join(separator, items);
        }
    }

    /** An object in JSON, with records and lists nested. */
    record Ies(List<Ie> ies) implements Cell {
        @Override
        public String text() {
            return ies.stream().map(Ie::toString).collect(Collectors.joining("; "));
        }
    }
}
