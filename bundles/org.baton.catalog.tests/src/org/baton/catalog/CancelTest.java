package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Snapshot;
import org.baton.engine.trace.Trace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The verifier finds what a cancel leaves behind. This also finds what it takes away, or leaves pointing elsewhere. */
class CancelTest {
    static Stream<String> cancellable() {
        return Catalog.shipped().ids().stream()
                .filter(id -> !whole(id).cancelPoints().isEmpty());
    }

    private static Trace whole(String id) {
        return Executor.run(Catalog.shipped().procedure(id), Scenario.DEFAULT);
    }

    @ParameterizedTest
    @MethodSource("cancellable")
    void afterAnyStepOfItsWindowItRestoresTheStart(String id) {
        Trace whole = whole(id);
        Set<String> before = held(whole.row(0));
        for (int seq : whole.cancelPoints()) {
            Trace run = Executor.run(whole.program(), Scenario.DEFAULT.cancelledAfter(whole.refOf(seq)));
            Set<String> after = held(run.last());
            List<String> known = run.rows().stream()
                    .flatMap(row -> row.commentary().notes().stream())
                    .filter(note -> note.startsWith("Known finding (leak)"))
                    .toList();
            String when = "cancel after " + whole.refOf(seq);
            assertEquals(Set.copyOf(known).size(), known.size(), when + ": a note is repeated");
            if (!known.isEmpty()) {
                after.retainAll(before);
            }
            assertEquals(before, after, when);
        }
    }

    /** Each node's resources, and where its tunnels lead. */
    private static Set<String> held(Row row) {
        Set<String> held = new TreeSet<>();
        Snapshot snapshot = row.snapshot();
        snapshot.lifelines().forEach(node -> snapshot.of(node).keys().stream()
                .filter(name -> !name.equals("timers"))
                .forEach(name -> held.add(node.id() + ":" + name)));
        new UserPlane(snapshot)
                .entries()
                .forEach(entry ->
                        held.add(entry.node() + " " + entry.in() + " > " + entry.out() + " > " + entry.forwardTo()));
        return held;
    }
}
