package org.baton.engine.insight;

import static org.baton.engine.Toy.seq;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.baton.engine.Toy;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.junit.jupiter.api.Test;

class ProvenanceTest {
    private final Trace trace = Toy.run();

    @Test
    void aTunnelIsTracedFromItsAllocationThroughEachMessage() {
        Group gateway = trace.last().snapshot().of(trace.lifeline("gw").orElseThrow());
        Value out = Leaf.of("", gateway).stream()
                .filter(leaf -> leaf.path().equals("bearers[5].downlink.out"))
                .findFirst()
                .orElseThrow()
                .value();
        Provenance provenance = Provenance.of(out);
        assertEquals(List.of(seq(trace, "preparation/3"), seq(trace, "execution/2")), provenance.rows());
        assertEquals("Created at preparation/3; carried by execution/2.", provenance.describe(trace));
    }

    @Test
    void aStartingValueSaysSo() {
        Value imsi = trace.row(seq(trace, "preparation/1")).ie("IMSI").orElseThrow();
        assertEquals(
                "There from the start; carried by preparation/1.",
                Provenance.of(imsi).describe(trace));
    }

    @Test
    void aRecordHasTheOriginsOfAllItsFields() {
        int sent = seq(trace, "execution/2");
        assertEquals(
                List.of(0, sent),
                Provenance.of(trace.row(sent).ie("Subscriber").orElseThrow()).created());
        assertEquals("", Provenance.of(Group.LIST).describe(trace));
    }
}
