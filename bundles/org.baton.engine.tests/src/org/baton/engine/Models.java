package org.baton.engine;

import java.util.List;
import java.util.Objects;
import org.baton.catalog.Catalog;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;

/** Small models for the tests, over the shipped dictionary. */
public final class Models {
    public static final String NODES =
            """
            node enb: eNodeB
            node mme: MME
            node sgw: S-GW
            """;

    private Models() {}

    public static Program of(String body) {
        return Catalog.shipped().loader().load("test.baton", "baton 1\nprocedure test\n" + NODES + body);
    }

    public static Trace run(String body) {
        return Executor.run(of(body), Scenario.DEFAULT);
    }

    /** The rows after the start, as in {@code 4 Name}. */
    public static List<String> steps(Trace trace) {
        return trace.rows().stream()
                .skip(1)
                .map(row -> row.position() + " " + row.name())
                .toList();
    }

    public static String held(Trace trace, String node, String resource) {
        return Objects.toString(
                trace.last().snapshot().of(trace.lifeline(node).orElseThrow()).get(resource), "");
    }
}
