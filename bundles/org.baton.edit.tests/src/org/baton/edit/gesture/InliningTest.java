package org.baton.edit.gesture;

import static org.baton.edit.Texts.assertSteps;
import static org.baton.edit.Texts.at;
import static org.baton.edit.Texts.node;
import static org.baton.edit.Texts.steps;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.catalog.Catalog;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.Texts;
import org.baton.edit.design.Spot;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.model.Invocation;
import org.baton.model.Message;
import org.baton.model.NamedScenario;
import org.baton.model.Procedure;
import org.baton.model.Step;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InliningTest {
    private static final String ASK =
            """
            fragment ask (from, to, spare?, $why = "because", $loud = "no") clause "1.2" {
              @1 from -> to "Ask" { <Cause> = $why }
              if $loud { @1 from "Shouts" }
              spare "Listens"
              @2 to -> from "Answer" { after @1 }
            }
            """;

    static List<String> shipped() {
        return Catalog.shipped().ids();
    }

    @Test
    void theArgumentsTakeThePlaceOfTheParameters() {
        Source source = steps(ASK + "use ask(from = ue, to = mme, $why = mm.cause) as 4, 4a when outcome is reject\n");

        assertSteps(
                ASK
                        + """
                if outcome is reject {
                  4 ue -> mme "Ask" {
                    clause "1.2"
                    <Cause> = mm.cause
                  }
                  4a mme -> ue "Answer" {
                    clause "1.2"
                    after 4
                  }
                }
                """,
                new Inlining(source, at(source, "use ask")).change());
    }

    @Test
    void aStepIsFollowedIntoItsCopy() {
        Source source = steps(ASK + "use ask(from = ue, to = mme)\nuse ask(from = mme, to = sgw)\n");
        Invocation first = at(source, "use ask(from = ue");
        Invocation second = at(source, "use ask(from = mme");
        Step answer = at(source, "@2 to");

        Inlining inlining = new Inlining(source, second);

        Spot copy = inlining.follow(new Spot(List.of(second), answer));
        Spot other = inlining.follow(new Spot(List.of(first), answer));
        assertEquals(List.of(), copy.uses());
        assertEquals("sgw", ((Message) copy.element()).getSender().getName());
        assertSame(at(inlining.change().result(), "@2 to"), other.element());
        assertEquals(List.of(Texts.<Invocation>at(inlining.change().result(), "use ask")), other.uses());
    }

    @Test
    void aFragmentOfTheFileItselfIsInTheWayOnlyOfWhatItCannotSay() {
        Source source = steps(ASK + "use ask(from = ue, to = mme)\n");
        Invocation use = at(source, "use ask");
        List<Spot> inside = List.of(new Spot(List.of(use), at(source, "@2 to")));

        assertEquals(Optional.empty(), Inlining.obstacle(source, inside, List.of(node(source, "mme"))));
        assertEquals(Optional.of(use), Inlining.obstacle(source, inside, List.of(node(source, "sgw"))));
    }

    /** Level by level, until no use is left among the steps. */
    @ParameterizedTest
    @MethodSource("shipped")
    void aShippedProcedurePlaysTheSameWithEveryUseInlined(String id) {
        Source shipped = Source.shipped(id);
        Source source = shipped;
        for (Optional<Invocation> use = firstUse(source); use.isPresent(); use = firstUse(source)) {
            source = new Inlining(source, use.get()).change().result();
        }

        for (NamedScenario scenario : shipped.program().procedure().getScenarios()) {
            Assertions.assertIterableEquals(played(shipped, scenario), played(source, scenario), scenario.getName());
        }
    }

    private static Optional<Invocation> firstUse(Source source) {
        Procedure procedure = source.program().procedure();
        return Stream.concat(procedure.getSteps().stream(), procedure.getHandlers().stream())
                .flatMap(step -> Elements.all(step, Invocation.class).stream())
                .filter(Invocation::isInline)
                .findFirst();
    }

    private static List<String> played(Source source, NamedScenario scenario) {
        return Executor.run(source.program(), Scenario.of(scenario)).rows().stream()
                .map(row -> List.of(
                                row.timeMs(),
                                row.position(),
                                row.route(),
                                row.name(),
                                row.ies().stream()
                                        .map(ie -> ie.name() + "=" + ie.value())
                                        .toList(),
                                row.commentary().citation(),
                                row.commentary().inferred(),
                                row.predecessors())
                        .toString())
                .toList();
    }
}
