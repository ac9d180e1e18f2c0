package org.baton.training.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;

/** Putting some of the coming messages in order. Every order that the specification allows counts. */
final class Ordering {
    private static final int ITEMS = 4;
    private static final int FEWEST_ITEMS = 3;
    private static final int WINDOW = 9;

    /** With more right orders than this, a guess is too likely to be one. */
    private static final int MOST_ORDERS = 3;

    private Ordering() {}

    static Optional<Question> ask(Draft draft) {
        Run run = draft.run;
        List<Row> coming = run.messagesAfter(draft.now.seq(), WINDOW).stream()
                .filter(row -> isSentOnce(run, row))
                .toList();
        // A request and its answer put themselves in order.
        List<Row> items = coming.stream()
                .filter(row -> run.request(row).filter(coming::contains).isEmpty())
                .limit(ITEMS)
                .toList();
        boolean easy = items.size() < ITEMS;
        if (easy) {
            items = coming.subList(0, Math.min(ITEMS, coming.size()));
        }
        List<List<Row>> orders = new ArrayList<>();
        extend(draft.trace, List.of(), items, orders);
        if (items.size() < FEWEST_ITEMS || orders.size() > MOST_ORDERS) {
            return Optional.empty();
        }
        String steps =
                Words.listed(items.stream().map(row -> row.position().step()).toList());
        String why = "They are in steps " + steps + ". "
                + (orders.size() == 1 ? "Each has to wait for the one before it." : unordered(run, items));
        return draft.asking("Put these later messages in the order in which they are sent.")
                .because(why, items.get(items.size() - 1).seq())
                .easy(easy)
                .ordering(orders.stream()
                        .map(order -> order.stream().map(run::arrow).toList())
                        .toList());
    }

    private static boolean isSentOnce(Run run, Row message) {
        return run.messages().stream()
                .noneMatch(row -> row != message
                        && row.name().equals(message.name())
                        && run.arrow(row).equals(run.arrow(message)));
    }

    private static void extend(Trace trace, List<Row> start, List<Row> rest, List<List<Row>> orders) {
        if (rest.isEmpty()) {
            orders.add(start);
        }
        for (Row next : rest) {
            if (rest.stream().noneMatch(other -> Precedence.requires(trace, other, next))) {
                extend(
                        trace,
                        Stream.concat(start.stream(), Stream.of(next)).toList(),
                        rest.stream().filter(row -> row != next).toList(),
                        orders);
            }
        }
    }

    private static String unordered(Run run, List<Row> items) {
        StringJoiner pairs = new StringJoiner(" ");
        for (int i = 0; i < items.size(); i++) {
            for (Row later : items.subList(i + 1, items.size())) {
                if (!Precedence.requires(run.trace(), items.get(i), later)) {
                    pairs.add(name(run, later, items) + " need not wait for " + name(run, items.get(i), items) + ".");
                }
            }
        }
        return pairs.toString();
    }

    /** With its nodes, if another item has its name. */
    private static String name(Run run, Row item, List<Row> items) {
        return items.stream().anyMatch(other -> other != item && other.name().equals(item.name()))
                ? run.arrow(item)
                : item.name();
    }
}
