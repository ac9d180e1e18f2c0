package org.baton.edit.design;

import static org.baton.edit.Texts.at;
import static org.baton.edit.Texts.gap;
import static org.baton.edit.Texts.node;
import static org.baton.edit.Texts.steps;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.baton.diagram.Diagram;
import org.baton.diagram.Part;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Point;
import org.baton.edit.Source;
import org.baton.edit.gesture.Inlining;
import org.baton.model.Invocation;
import org.junit.jupiter.api.Test;

class BoardTest {
    private static Board board(Source source) {
        return new Board(
                Diagram.of(Board.chartOf(source.program()), 700),
                source.program().procedure());
    }

    @Test
    void theHeightDecidesWhetherAStepGoesIntoAFrameOrAfterIt() {
        Source source = steps("if outcome is reject {\n  1 ue -> mme \"Ask\"\n} else {\n}\n");
        Board board = board(source);
        Bounds row = board.diagram().rows().get(0).bounds();
        Bounds frame = board.diagram().frames().get(0).bounds();

        assertEquals(gap(source, Gap.Side.BEFORE, "if outcome"), board.slotAt(0).gap());
        assertEquals(
                gap(source, Gap.Side.AFTER, "1 ue"),
                board.slotAt(row.bottom() + 3).gap());
        assertEquals(
                gap(source, Gap.Side.INSIDE, "{\n}"),
                board.slotAt(frame.bottom() - 8).gap());
        assertEquals(
                gap(source, Gap.Side.AFTER, "if outcome"),
                board.slotAt(frame.bottom() + 50).gap());
    }

    @Test
    void aClickTakesAnArrowOnlyWhereItIsDrawn() {
        Source source = steps("1 ue -> mme \"Ask\"\n");
        Board board = board(source);
        Part<?> row = board.diagram().rows().get(0);
        Point head = board.ends(row).get(1);

        assertEquals(Optional.of(row), board.partAt(head.x() - 20, head.y()));
        assertEquals(Optional.empty(), board.partAt(board.xOf(node(source, "sgw")), head.y()));
        assertEquals(Optional.of(node(source, "mme")), board.nodeAt(head.x() + 10));
    }

    @Test
    void theStepsOfAShippedFragmentAreShownInTheirUse() {
        Source source = steps("import gateways\nuse create-forwarding(cn = mme) as 6, 6a\n");
        Board board = board(source);

        Spot request = board.spotOf(board.diagram().rows().get(0)).orElseThrow();

        Invocation use = at(source, "use create");
        assertEquals(List.of(use), request.uses());
        assertEquals(Optional.of(use), Inlining.obstacle(source, List.of(request), List.of()));
        assertEquals(
                "cn",
                request.local(source.program(), node(source, "mme"))
                        .orElseThrow()
                        .getName());
    }
}
