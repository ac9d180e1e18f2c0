package org.baton.engine.insight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.baton.engine.Toy;
import org.baton.engine.trace.Trace;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static List<String> found(String text) {
        Trace trace = Toy.run();
        return new Search(text)
                .in(trace).stream()
                        .map(it -> trace.refOf(it.seq()) + " " + it.kind() + " " + it)
                        .toList();
    }

    @Test
    void itFindsStepsAndIesInAnyCase() {
        assertEquals(List.of("execution/2 STEP Switch"), found(" SWITCH "));
        assertEquals(
                List.of("preparation/1 IE IMSI = 001010123456789", "execution/2 IE Subscriber.imsi = 001010123456789"),
                found("imsi"));
        assertEquals(List.of(), found(" "));
    }

    @Test
    void aValueIsFoundWhereItTravelsAndWhereItIsStored() {
        assertEquals(
                List.of(
                        "start CONTEXT old:ue.imsi = 001010123456789",
                        "preparation/1 VALUE IMSI = 001010123456789",
                        "preparation/1 CONTEXT next:held.imsi = 001010123456789",
                        "execution/2 VALUE Subscriber.imsi = 001010123456789"),
                found("0123456789"));
    }

    @Test
    void acrossProceduresEachPlaceComesOnceWithAScenarioThatShowsIt() {
        List<Search.Found> found = new Search("priority").across(List.of(Toy.PROGRAM), () -> false);
        assertEquals(
                List.of(Toy.scenario("urgent", "yes")),
                found.stream().map(Search.Found::scenario).toList());
        assertEquals(
                "reject/3",
                new Search("refusal")
                        .across(List.of(Toy.PROGRAM), () -> false)
                        .get(0)
                        .position()
                        .toString());
        assertEquals(List.of(), new Search("refusal").across(List.of(Toy.PROGRAM), () -> true));
    }
}
