package org.baton.edit.gesture;

import static org.baton.edit.Texts.HEAD;
import static org.baton.edit.Texts.assertSteps;
import static org.baton.edit.Texts.at;
import static org.baton.edit.Texts.focused;
import static org.baton.edit.Texts.gap;
import static org.baton.edit.Texts.node;
import static org.baton.edit.Texts.source;
import static org.baton.edit.Texts.steps;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.baton.edit.Change;
import org.baton.edit.Source;
import org.baton.edit.Texts;
import org.baton.edit.design.Gap;
import org.baton.edit.document.Templates;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.lang.BadInputException;
import org.baton.model.Node;
import org.baton.model.Step;
import org.baton.model.TimerVerb;
import org.junit.jupiter.api.Test;

class StepsTest {
    private static final String TWO =
            """
            # Ask first.
            1 mme  ->  sgw "Create Session Request"   # beside
            2 sgw -> mme "Create Session Response"
            """;

    @Test
    void aMessageGetsANumberThatSuitsItsPlace() {
        Source source = steps(TWO);
        Node mme = node(source, "mme");
        Node sgw = node(source, "sgw");

        Change last = Steps.addMessage(source, Gap.endOf(source), mme, sgw, "modify bearer request");
        Change between =
                Steps.addMessage(source, gap(source, Gap.Side.AFTER, "1 mme"), mme, sgw, "Modify Bearer Request");
        Change first = Steps.addAction(source, gap(source, Gap.Side.BEFORE, "1 mme"), mme, "Say \"hello\"");

        assertSteps(TWO + "3 mme -> sgw \"Modify Bearer Request\"\n", last);
        assertSteps(TWO.replace("beside\n", "beside\n1a mme -> sgw \"Modify Bearer Request\"\n"), between);
        assertSteps("0a mme \"Say \\\"hello\\\"\"\n" + TWO, first);
        assertEquals("1a Modify Bearer Request", focused(between));
    }

    @Test
    void aSketchGrowsFromNothingAndPlays() {
        Source source = source(Templates.EMPTY);
        source = Nodes.add(source, "s-gw", "").result();
        source = Nodes.add(source, "CSCF", "The proxy").result();
        source = Steps.addMessage(source, Gap.endOf(source), node(source, "sgw"), node(source, "the-proxy"), "Hello")
                .result();
        source = Steps.addTimer(source, Gap.endOf(source), node(source, "sgw"), TimerVerb.START, "T1", 500)
                .result();

        assertEquals(
                """
                baton 1
                procedure untitled "New procedure"

                type CSCF in core
                message "Hello"

                timer T1 "T1" 500 ms

                node sgw: S-GW "S-GW"
                node the-proxy: CSCF "The proxy"

                sgw -> the-proxy "Hello"
                sgw starts T1
                """,
                source.text());
        assertEquals(List.of(), source.analysis().problems());
        assertEquals(
                "Hello", Executor.run(source.program(), Scenario.DEFAULT).row(1).name());
    }

    @Test
    void theInterfaceDecidesWhichMessagesAreOfferedAndTheAnswerComesFirst() {
        Source source = steps(TWO);
        int afterRequest = source.text().indexOf("2 sgw");

        List<String> names =
                Terms.messagesBetween(source.program(), node(source, "sgw"), node(source, "mme"), afterRequest);

        assertEquals("Create Session Response", names.get(0));
        assertTrue(names.contains("Delete Session Response"));
        assertFalse(names.contains("Handover Required"));
    }

    @Test
    void aStepMovesWithItsCommentsAndItsLayout() {
        Source source = steps(TWO + "phase end { 3 ue \"Done\" }\n");

        Change moved =
                Steps.move(source, List.of(Texts.<Step>at(source, "1 mme")), gap(source, Gap.Side.AFTER, "3 ue"));

        assertSteps(
                """
                2 sgw -> mme "Create Session Response"
                phase end {
                  3 ue "Done"
                  # Ask first.
                  1 mme  ->  sgw "Create Session Request"   # beside
                }
                """,
                moved);
        assertEquals("1 Create Session Request", focused(moved));
    }

    @Test
    void aFrameCannotBeMovedIntoItself() {
        Source source = steps("phase end {\n  3 ue \"Done\"\n}\n");

        assertSame(
                source,
                Steps.move(source, List.of(Texts.<Step>at(source, "phase")), gap(source, Gap.Side.AFTER, "3 ue"))
                        .result());
    }

    @Test
    void nodesAreReorderedAndStepsReconnected() {
        Source source = steps(TWO);

        assertTrue(Nodes.move(source, node(source, "ue"), 2)
                .result()
                .text()
                .contains("\n\nnode mme: MME \"MME\"\nnode ue:  UE  \"UE\"   # the phone\nnode sgw"));
        assertSteps(
                TWO.replace("->  sgw", "->  ue"), Steps.reconnect(source, at(source, "1 mme"), 1, node(source, "ue")));
    }

    @Test
    void wrappingIndentsAndUnwrappingGivesTheTextBack() {
        Source source = steps(TWO);

        Change wrapped =
                Frames.wrapInCondition(source, source.program().procedure().getSteps(), "outcome", "reject");

        assertSteps("if outcome is reject {\n" + TWO.indent(2) + "}\n", wrapped);
        assertSteps(TWO, Frames.unwrap(wrapped.result(), at(wrapped.result(), "if outcome")));
    }

    @Test
    void aConditionDeclaresWhatItNeeds() {
        Source source = steps(TWO);
        List<Step> second = List.of(Texts.<Step>at(source, "2 sgw"));

        String newValue = Frames.wrapInCondition(source, second, "outcome", "no answer")
                .result()
                .text();
        String newOption = Frames.wrapInCondition(source, second, "Has S-GW", "no")
                .result()
                .text();

        assertTrue(
                newValue.contains("outcome = success | reject | no-answer\n")
                        && newValue.contains("if outcome is no-answer {"),
                newValue);
        assertTrue(
                newOption.contains("flow option has-s-gw = yes | no\n") && newOption.contains("if not has-s-gw {"),
                newOption);
    }

    @Test
    void aNewBranchHasTheFocus() {
        Source source = steps("if outcome is reject {\n  stop\n}\n");

        Change otherwise = Frames.addBranch(source, at(source, "if outcome"));
        Change third = Frames.addCase(otherwise.result(), at(otherwise.result(), "if outcome"), "outcome", "busy");

        assertSteps("if outcome is reject {\n  stop\n} else {\n}\n", otherwise);
        assertEquals("else", focused(otherwise));
        assertTrue(third.result().text().endsWith("} else if outcome is busy {\n} else {\n}\n"));
        assertEquals("if outcome is busy", focused(third));
    }

    @Test
    void renumberingMendsWhatRefersToTheSteps() {
        String steps =
                """
                fragment both (ue) { @1 ue "A"; @2 ue "B" }
                phase p {
                  %s ue "First"
                  %sue "Shares its number"
                  use both as %s, %s
                  %s mme "Last" { after %s }
                }
                known leak of ue at "p/%s" "Why"
                """;

        assertSteps(
                steps.formatted("1", "2 ", "3", "4", "5", "1, 2, 3", "5"),
                Numbers.renumber(steps(steps.formatted("7", "", "3a", "3b", "1", "7, 3a", "1"))));
        assertSteps("1 ue \"A\"\n2 ue \"B\"\n", Numbers.renumber(steps("ue \"A\"\nue \"B\"\n")));
    }

    @Test
    void aNewIdReachesEveryMentionAndNothingElse() {
        String steps =
                """
                fragment greet (mme) { mme "Greets the mme" }
                start { %1$s holds { mme = "mme" } }
                if %1$s:mme and %1$s is MME { 1 ue -> %1$s -> sgw "Create Session Request" }   # mme
                use greet%2$s
                expect { keep %1$s:mme }
                """;
        Source source = steps(steps.formatted("mme", ""));

        assertEquals(
                HEAD.replace("node mme", "node core") + steps.formatted("core", "(mme = core)"),
                Renaming.setId(source, node(source, "mme"), "core").result().text());
        assertThrows(BadInputException.class, () -> Renaming.setId(source, node(source, "mme"), "sgw"));
    }

    @Test
    void aMistypedMessageLeavesNoDeclarationBehind() {
        Source source = steps(TWO);
        Source mistyped =
                Renaming.setLabel(source, at(source, "2 sgw"), "Respnse").result();

        Change mended = Renaming.setLabel(mistyped, at(mistyped, "2 sgw"), "Create Session Response");

        assertTrue(mistyped.text().contains("message \"Respnse\""));
        assertSteps(TWO, mended);
    }

    @Test
    void stepsPastedIntoAnotherFileBringTheirNodesAndOptions() {
        Source source = steps("if outcome is reject {\n  1 ue \"Gives up\"\n}\n");
        Source other = source(Templates.EMPTY);

        Change pasted = Clip.of(source, source.program().procedure().getSteps()).paste(other, Gap.endOf(other));

        assertEquals(
                Templates.EMPTY
                        + """

                flow option outcome = success | reject

                node ue: UE "UE"

                if outcome is reject {
                  1 ue "Gives up"
                }
                """,
                pasted.result().text());
        assertThrows(
                BadInputException.class, () -> new Clip("Dear Sir,", Optional.empty()).paste(other, Gap.endOf(other)));
    }
}
