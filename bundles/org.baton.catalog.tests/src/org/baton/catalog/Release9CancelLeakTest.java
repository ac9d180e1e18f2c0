package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.baton.engine.trace.Rule;
import org.baton.engine.verify.Audit;
import org.baton.engine.verify.Breach;
import org.baton.engine.verify.Coverage;
import org.baton.engine.verify.Progress;
import org.baton.engine.verify.Report;
import org.baton.engine.verify.Status;
import org.baton.engine.verify.Verifier;
import org.baton.lang.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cancel of Release 9 never frees the indirect forwarding tunnels, and no model has to say so for that to show. */
class Release9CancelLeakTest {
    private static final Catalog CATALOG = Catalog.shipped();

    @ParameterizedTest
    @ValueSource(strings = {"eutran-to-utran", "utran-to-eutran", "eutran-to-geran", "geran-to-eutran"})
    void withoutTheDeclarationsVerifyFails(String id) {
        String undeclared = CATALOG.source(id).replaceAll("(?m)^known .*\\n(  .*\\n)*", "");
        Program program = CATALOG.loader().load(id + ".baton", undeclared);

        Report report = Verifier.verify(program, Coverage.PAIRWISE, Progress.NONE);

        assertEquals(Status.ERROR, report.status());
        assertEquals(
                List.of(
                        "forwarding-sgw:forwarding-tunnels",
                        "source-sgw:forwarding-tunnels",
                        "target-sgw:forwarding-tunnels"),
                report.breaches().stream().map(Breach::subject).toList());
        report.breaches().forEach(breach -> assertEquals(Rule.LEAK, breach.rule()));
        assertEquals(
                Map.of("outcome", "cancel"), report.breaches().get(1).example().values());
    }

    @ParameterizedTest
    @CsvSource({
        "eutran-to-geran, outcome=cancel, 2",
        "eutran-to-geran, outcome=cancel sgw-change=no, 1",
        "eutran-to-geran, outcome=cancel forwarding=direct, 0",
        "eutran-to-geran, outcome=reject, 0",
        "eutran-to-geran-rel18, outcome=cancel, 0",
        "eutran-to-geran-rel18, outcome=cancel forwarding-gateway=other, 0"
    })
    void eachGatewayThatForwardsLeaksUnlessTheCancelIsTheLaterOne(String id, String options, int leaks) {
        assertEquals(leaks, Audit.of(Play.of(id, options).trace()).size());
    }
}
