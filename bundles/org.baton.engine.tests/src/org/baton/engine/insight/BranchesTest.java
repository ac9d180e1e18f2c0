package org.baton.engine.insight;

import static org.baton.engine.Toy.seq;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.Toy;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;
import org.junit.jupiter.api.Test;

class BranchesTest {
    private static Map<String, Scenario> offers(Scenario scenario, String step) {
        Trace trace = Executor.run(Toy.PROGRAM, scenario);
        Map<String, Scenario> offers = new LinkedHashMap<>();
        new Branches(trace, scenario).at(seq(trace, step)).forEach(it -> offers.put(it.label(), it.scenario()));
        return offers;
    }

    private static List<String> names(Scenario scenario) {
        return Executor.run(Toy.PROGRAM, scenario).rows().stream()
                .skip(1)
                .map(Row::name)
                .toList();
    }

    @Test
    void eachOptionForksWhereItsRunFirstDiffers() {
        Trace trace = Toy.run();
        assertEquals(
                List.of("preparation/1", "preparation/3", "execution/2", "execution/5"),
                new Branches(trace, Scenario.DEFAULT)
                        .forks().stream().map(it -> trace.refOf(it).toString()).toList());
        assertTrue(offers(Scenario.DEFAULT, "preparation/1").containsKey("urgent = yes"));
        assertEquals(
                List.of("Request", "Admits", "Refusal"),
                names(offers(Scenario.DEFAULT, "preparation/3").get("outcome = reject: The target refuses")));
    }

    @Test
    void aCancelIsOfferedOnlyInItsWindow() {
        assertEquals(
                List.of("Request", "Cancel"),
                names(offers(Scenario.DEFAULT, "preparation/1").get("The source cancels now")));
        assertEquals(Map.of(), offers(Scenario.DEFAULT, "execution/1"));
    }

    @Test
    void aCancelCanBeTakenBack() {
        Scenario cancelled = Scenario.DEFAULT.cancelledAfter(StepRef.parse("preparation/1"));
        assertEquals(
                names(Scenario.DEFAULT), names(offers(cancelled, "cancel/1").get("outcome = success")));
    }

    @Test
    void theChosenMessageIsLostAndCanArriveAgain() {
        Scenario lost = offers(Scenario.DEFAULT, "execution/3.2").get("This message is lost every time");
        assertEquals(
                List.of("Updated"),
                Executor.run(Toy.PROGRAM, lost).rows().stream()
                        .filter(Row::lost)
                        .map(Row::name)
                        .toList());
        assertEquals(Scenario.DEFAULT, offers(lost, "execution/3.2#1").get("This message arrives"));
    }

    @Test
    void theSecondMessageOfAStepCanBeLost() {
        Program program = Toy.load("baton 1\nprocedure p \"P\"\nnode a\nnode b\n1 a -> b \"Ask\"\nb -> a \"Answer\"\n");
        Scenario lost = new Branches(Executor.run(program, Scenario.DEFAULT), Scenario.DEFAULT)
                .at(2)
                .get(0)
                .scenario();
        assertEquals(new StepRef("", "1", 2), lost.loss().step());
    }
}
