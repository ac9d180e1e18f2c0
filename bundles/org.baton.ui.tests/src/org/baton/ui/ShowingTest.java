package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.Show;
import org.baton.diagram.shape.Shape;
import org.baton.engine.Scenario;
import org.baton.ui.gef.Mark;
import org.baton.ui.run.Subject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What the diagram shows and leaves out. */
@ExtendWith(WorkbenchExtension.class)
class ShowingTest {
    private static final String CALLS =
            """
            baton 1
            procedure calls
            node mme: MME
            node sgw: S-GW
            fragment inner "Inner" (mme: MME, sgw: S-GW) {
              1 mme "Deep"
            }
            fragment outer "Outer" (mme: MME, sgw: S-GW) {
              1 mme "Inside"
              2 call inner()
              3 sgw "Still inside"
            }
            1 call outer()
            2 mme "After"
            """;

    @Test
    void stepsIntoOverAndOutOfCalls(@TempDir Path folder) throws IOException {
        Desk desk = Desk.with(Files.writeString(folder.resolve("calls.baton"), CALLS))
                .focus();
        Hands.press("Down", "F6");
        desk.expectAt("After");
        Hands.press("Home", "Down", "F7");
        desk.expectAt("Inside");
        Hands.press("F6", "F6");
        desk.expectAt("Still inside");
        Hands.press("Up", "Up", "Up", "shift+F7");
        desk.expectAt("After");
    }

    @Test
    void nextPassesAFoldedCallAndStepIntoOpensIt(@TempDir Path folder) throws IOException {
        Desk desk = Desk.with(Files.writeString(folder.resolve("calls.baton"), CALLS))
                .focus();
        Hands.press("c", "Down", "Down");
        desk.expectAt("After");
        assertFalse(desk.rows().contains("Inside"));

        Hands.press("Up", "F7");
        desk.expectAt("Inside");
        assertTrue(desk.rows().contains("Inside"));
        assertFalse(desk.rows().contains("Deep"));
    }

    @Test
    void aPhaseFoldsByClickAndUnfoldsByKey() {
        Desk desk = Desk.with("s1-handover");
        Hands.click(desk.pointOn(desk.viewer().diagram().bands().get(0)));
        Ui.waitUntil("the fold", () -> desk.playback().view().folded().contains("preparation"));
        assertFalse(desk.rows().contains("Handover Required"));

        Hands.press("Down", "f");
        Ui.waitUntil("the fold to open", () -> desk.playback().view().folded().isEmpty());
        assertTrue(desk.rows().contains("Handover Required"));
    }

    @Test
    void hidesNodesAndProtocolsAndSaysSo() {
        Desk desk = Desk.with("s1-handover");
        Desk.choose("Diagram", "Protocols", "S1AP");
        assertFalse(desk.rows().contains("Handover Required"));
        assertTrue(desk.rows().contains("Create Session Request"));

        Hands.press("shift+Left");
        Ui.waitUntil("the last node", () -> desk.playback().selection().equals(new Subject.Node("hss")));
        desk.chooseInDiagram("Hide HSS");
        assertFalse(desk.rows().contains("Update Location Request"));
        Desk.expect(desk.control(), "Hidden: HSS, S1AP.");

        Desk.choose("Diagram", "Nodes", "HSS");
        assertTrue(desk.rows().contains("Update Location Request"));
    }

    @Test
    void putsTheIesOnTheArrows() {
        Desk desk = Desk.with("s1-handover");
        assertFalse(drawn(desk, "Handover Required").contains("TAI"));
        Hands.press("ctrl+shift+i");
        Ui.waitUntil("the IEs", () -> desk.playback().view().shows(Show.IES));
        assertTrue(drawn(desk, "Handover Required").contains("TAI"));
    }

    @Test
    void aSkippedStepShowsTheConditionThatSkippedIt() {
        Desk desk = Desk.with("s1-handover");
        Ui.run(() -> desk.playback().replay(Scenario.DEFAULT.with("sgw-change", "no")));
        assertFalse(desk.rows().contains("Create Session Request"));

        Desk.choose("Diagram", "Skipped Steps");
        assertTrue(drawn(desk, "Create Session Request").contains("sgw-change"));
        Hands.click(desk.pointOn("Create Session Request", 200));
        Desk.expect(desk.control(), "not played in this scenario");
        assertEquals(0, desk.playback().cursor());
    }

    @Test
    void allBranchesShowsTheFailuresBesideTheRunAndStillSteps() {
        Desk desk = Desk.with("s1-handover");
        Hands.press("ctrl+shift+a");
        Ui.waitUntil("all branches", desk.playback()::showsAllBranches);
        assertTrue(desk.rows().containsAll(List.of("Handover Notify", "Handover Failure", "Handover Cancel")));
        assertTrue(Ui.call(() -> desk.viewer().diagram().frames().stream()
                .anyMatch(frame -> frame.subject().kind() == Frame.Kind.ALT)));

        desk.goTo("Create Session Request");
        Hands.press("Down");
        Ui.waitUntil("the next step", () -> desk.marked(Mark.CURRENT).equals(List.of("Create Session Response")));

        Hands.click(desk.pointOn("Handover Failure", 200));
        Desk.expect(desk.control(), "not played in this scenario");
    }

    private static String drawn(Desk desk, String row) {
        return Ui.call(() -> desk.row(row).shapes().stream()
                .map(shape -> shape instanceof Shape.Text text ? text.text() : "")
                .collect(Collectors.joining(" ")));
    }
}
