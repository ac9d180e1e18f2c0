package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Event;
import org.baton.ui.gef.DiagramViewer;
import org.baton.ui.gef.Mark;
import org.baton.ui.gef.Zoom;
import org.baton.ui.play.PlayPage;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.baton.ui.views.ContextView;
import org.baton.ui.views.PropertiesView;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.ProseBox;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class SteppingTest {
    private final Desk desk = Desk.with("s1-handover");

    @Test
    void contextAndPropertiesFollowTheKeysForwardAndBack() {
        Control context = Desk.view(ContextView.ID);
        Control properties = Desk.view(PropertiesView.ID);
        Desk.expect(context, "Target MME  no context", "Target Serving GW  no context");

        desk.goTo("Forward Relocation Request");
        Hands.press("Down");
        desk.expectAt("Create Session Request");
        Desk.expect(
                properties,
                "4  Create Session Request",
                "Target MME → Target Serving GW",
                "S11, GTPv2-C",
                "TS 23.401 5.5.1.2.2");
        assertFalse(Desk.text(context).contains("Target Serving GW  no context"));
        assertEquals(Icon.CREATED, iconOf(context, "Target Serving GW", "bearers[5]"));

        Hands.press("Up");
        desk.expectAt("Forward Relocation Request");
        Desk.expect(context, "Target Serving GW  no context");
        Desk.expect(properties, "Source MME → Target MME", "S10", "Direct Forwarding Flag  no");
    }

    @Test
    void aChangeShowsBothValuesAndADeletionStaysInSight() {
        Control context = Desk.view(ContextView.ID);

        Ui.run(() -> desk.playback()
                .moveTo(desk.playback().trace().rows().stream()
                        .filter(row -> row.name().equals("Modify Bearer Request")
                                && row.route().to().equals("pgw"))
                        .findFirst()
                        .orElseThrow()
                        .seq()));
        String line = Ui.call(() -> Screen.line(context, "PDN GW", "bearers[5]", "downlink", "out")
                .text()
                .toString());
        assertTrue(
                line.matches(
                        "out  " + address("target-sgw") + " TEID \\S+  was " + address("source-sgw") + " TEID \\S+"),
                line);

        Ui.run(() -> desk.playback().moveTo(desk.playback().trace().last().seq()));
        Desk.expect(context, "Source Serving GW  no context");
        desk.goTo("UE Context Release Complete");
        Ui.run(() -> {
            while (Screen.line(context, "Source eNodeB").text().toString().contains("no context")) {
                Move.BACK.make(desk.playback());
            }
            Move.NEXT.make(desk.playback());
        });
        assertEquals(Icon.DELETED, iconOf(context, "Source eNodeB", "bearers[5]"));
    }

    @Test
    void homeEndAndThePageKeysJump() {
        Hands.press("End");
        desk.expectAtSeq(desk.playback().trace().last().seq());
        Hands.press("Home");
        desk.expectAtSeq(0);
        Hands.press("Next", "Next");
        Ui.waitUntil(
                "the execution phase",
                () -> desk.playback().row().position().phase().equals("execution"));
        assertEquals("Handover Command", desk.playback().row().name());
    }

    @Test
    void theAltKeysStepFromAnyView() {
        Hands.press("ctrl+3");
        Ui.waitUntil("the Context view", () -> Desk.page().getActivePart() instanceof ContextView);
        Hands.press("Down", "alt+Right", "alt+Right", "alt+Left", "F12");
        Ui.waitUntil("the diagram", () -> desk.viewer().control().isFocusControl());
        assertEquals(1, desk.playback().cursor());
    }

    @Test
    void theButtonsAndTheSliderStep() {
        Control page = desk.control();
        Hands.click(Ui.call(() -> {
            ToolBar bar = Screen.first(Screen.first(page, PlayPage.class), ToolBar.class);
            Rectangle next = bar.getItem(3).getBounds();
            return bar.toDisplay(next.x + next.width / 2, next.y + next.height / 2);
        }));
        desk.expectAtSeq(1);
        Hands.press("ctrl+g");
        Ui.waitUntil("the slider", () -> Screen.first(page, Scale.class).isFocusControl());
        Hands.press("Right", "Right");
        desk.expectAtSeq(3);
    }

    @Test
    void playsUntilPaused() {
        Hands.press("space");
        Ui.waitUntil("two steps", () -> desk.playback().cursor() >= 2);
        Hands.press("space");
        Ui.waitUntil("the pause", () -> !desk.playback().isPlaying());
        assertFalse(desk.playback().isAtEnd());
    }

    @Test
    void theCurrentStepIsStrongTheFutureFaintAndTheExplanationInSight() {
        desk.goTo("Handover Request");
        Ui.run(() -> {
            assertEquals(List.of("Handover Request"), desk.marked(Mark.CURRENT));
            assertEquals(
                    "Handover Request Acknowledge", desk.marked(Mark.FUTURE).get(0));
        });
        Desk.expect(desk.control(), desk.playback().row().commentary().explanation());
    }

    @Test
    void theBoxGrowsForALongExplanationAndShrinksAgain() {
        Desk wordy = Desk.with("eutran-to-utran");
        Control page = wordy.control();
        Playback playback = wordy.playback();
        Ui.run(() -> {
            List<ProseBox> boxes = Screen.all(page, ProseBox.class);
            ProseBox box = boxes.get(boxes.size() - 1);
            List<Integer> heights = new ArrayList<>();
            for (int seq = 0; seq <= playback.trace().last().seq(); seq++) {
                playback.moveTo(seq);
                int lastLine = box.getLocationAtOffset(box.getCharCount()).y;
                assertTrue(lastLine + box.getLineHeight() <= box.getClientArea().height, box.getText());
                heights.add(box.getSize().y);
            }
            assertTrue(Collections.max(heights) > heights.get(heights.size() - 1), heights.toString());
        });
    }

    @Test
    void theWholeWidthFitsAndTheHeadersStayInSight() {
        Hands.press("End");
        desk.expectAtSeq(desk.playback().trace().last().seq());
        Ui.run(() -> {
            DiagramViewer viewer = desk.viewer();
            Rectangle client = viewer.control().getClientArea();
            assertEquals(1, viewer.zoom().scale());
            List<Part<Event>> rows = viewer.diagram().rows();
            Stream.concat(
                            viewer.diagram().headers().stream(),
                            Stream.of(
                                    rows.get(rows.size() - 1), viewer.diagram().legend()))
                    .map(viewer::boundsOf)
                    .forEach(bounds -> assertEquals(bounds, bounds.intersection(client)));
            assertTrue(viewer.boundsOf(rows.get(0)).y < 0);
        });

        Hands.click(desk.pointOn(desk.viewer().diagram().headers().get(3)));
        Desk.expect(
                Desk.view(PropertiesView.ID),
                "Source MME",
                "Type  MME",
                "Address  " + address("source-mme"),
                "S10  Target MME");
    }

    @Test
    void clicksLandOnTheRightRowAtAnyZoom() {
        Hands.press("ctrl+equal", "ctrl+equal", "ctrl+equal");
        Ui.waitUntil("150%", () -> desk.viewer().zoom().scale() == 1.5);
        desk.goTo("Handover Notify");
        Hands.press("ctrl+minus");
        Ui.waitUntil("125%", () -> desk.viewer().zoom().scale() == 1.25);
        Hands.press("ctrl+0");
        Ui.waitUntil("the fit", () -> desk.viewer().zoom().equals(Zoom.FIT));
    }

    @Test
    void anIeAndAContextEntryHaveTheirSheets() {
        Control properties = Desk.view(PropertiesView.ID);
        desk.goTo("Handover Required");
        String meaning = desk.playback()
                .program()
                .vocabulary()
                .ie("Target TAI")
                .orElseThrow()
                .getMeaning();
        Desk.click(properties, "Target TAI");
        Ui.waitUntil("the IE's meaning", () -> Screen.all(properties, StyledText.class).stream()
                .anyMatch(box -> box.getText().contains(meaning)));

        Desk.click(Desk.view(ContextView.ID), "UE", "mm", "imsi");
        Desk.expect(properties, "mm.imsi", "Node  UE", "Value  001010123456789", "Created at\nStart");
    }

    private String address(String node) {
        return desk.playback().trace().lifeline(node).orElseThrow().address();
    }

    private static Icon iconOf(Control view, String... path) {
        return Ui.call(() -> Screen.line(view, path).icon());
    }
}
