package org.baton.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.capture.wire.Observed;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Details;
import org.baton.diagram.chart.Event;

/** Writes an {@link Overlay} into a chart of its run. */
record OverlayChart(Overlay overlay, Chart plain) {
    Chart chart() {
        return plain.replacing(event -> {
            List<Event> rows = new ArrayList<>(List.of(event.with(remark(event))));
            overlay.extras().getOrDefault(event.seq(), List.of()).forEach(message -> rows.add(unexpected(message)));
            return rows;
        });
    }

    private Event.Remark remark(Event event) {
        Optional<Observed> seen =
                Optional.ofNullable(overlay.seen().get(event.seq())).filter(it -> event.kind() == Event.Kind.MESSAGE);
        Optional<String> fault = Optional.ofNullable(overlay.flaws().get(event.seq()))
                .map(flaw -> switch (flaw) {
                    case MISSING -> "missing";
                    case AWAITED -> "not seen";
                    case LATE -> "too late";
                    case WRONG_CAUSE -> seen.map(it -> it.cause().text()).orElse("");
                });
        String text = Stream.concat(fault.stream(), seen.map(OverlayChart::frame).stream())
                .collect(Collectors.joining(", "));
        return new Event.Remark(text, fault.isPresent());
    }

    private static String frame(Observed message) {
        double seconds = message.seconds();
        return "frame " + message.frame()
                + (Double.isNaN(seconds) ? "" : String.format(Locale.ROOT, " · %.4f s", seconds));
    }

    /** With an end that has no lifeline, it is drawn as a box that names its addresses. */
    private Event unexpected(Observed message) {
        List<String> ends = Stream.of(message.from(), message.to())
                .map(overlay.nodes()::get)
                .filter(node ->
                        plain.participants().stream().anyMatch(it -> it.id().equals(node)))
                .distinct()
                .toList();
        boolean placed = ends.size() == 2;
        String route = placed ? "" : " from " + message.from() + " to " + message.to();
        return new Event(
                placed ? Event.Kind.MESSAGE : Event.Kind.ACTION,
                "",
                message.signal().name() + route,
                ends,
                new Event.Link("", message.signal().wire().protocol()),
                Set.of(),
                Details.NONE,
                Event.NO_ROW,
                null,
                new Event.Remark("unexpected, " + frame(message), true));
    }
}
