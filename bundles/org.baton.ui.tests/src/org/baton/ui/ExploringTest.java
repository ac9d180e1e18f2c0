package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.baton.engine.Scenario;
import org.baton.ui.gef.Mark;
import org.baton.ui.run.Subject;
import org.baton.ui.views.BreakpointsView;
import org.baton.ui.views.ContextView;
import org.baton.ui.views.FindView;
import org.baton.ui.views.PropertiesView;
import org.baton.ui.views.ScenarioView;
import org.baton.ui.views.SummaryView;
import org.baton.ui.views.TimersView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The questions that an engineer puts to a run. */
@ExtendWith(WorkbenchExtension.class)
class ExploringTest {
    private final Desk desk = Desk.with("s1-handover");

    @Test
    void aValueLightsUpTheStepsThatItCameThrough() {
        desk.goTo("Handover Request");
        Control context = Desk.view(ContextView.ID);
        Point uplink = Desk.pointOn(context, "Target eNodeB", "bearers[5]", "uplink", "out");
        Hands.click(uplink);

        // The target S-GW allocates its uplink TEID on step 4, and it reaches the eNodeB through 4a and 5.
        Ui.waitUntil("the origin", () -> desk.marked(Mark.ORIGIN).equals(List.of("Create Session Request")));
        assertEquals(List.of("Create Session Response", "Handover Request"), Ui.call(() -> desk.marked(Mark.CARRIER)));

        Hands.press("F4");
        Desk.expect(desk.control(), "created at step 4, carried by step 4a, step 5.");
        desk.goTo("Handover Required");
        assertEquals(List.of("Create Session Request"), Ui.call(() -> desk.marked(Mark.ORIGIN)));

        Hands.press("Escape");
        Ui.waitUntil("the lights to go out", () -> desk.marked(Mark.ORIGIN).isEmpty());
    }

    @Test
    void aDoubleClickTracesAnIe() {
        desk.goTo("Forward Relocation Request");
        Hands.doubleClick(Desk.pointOn(Desk.view(PropertiesView.ID), "Target TAI"));
        Desk.expect(desk.control(), "carried by");
        assertTrue(Ui.call(() -> desk.marked(Mark.CARRIER)).contains("Forward Relocation Request"));
    }

    @Test
    void timersRunAndExpireAndTheSummaryTellsTheEnd() {
        Hands.press("ctrl+5");
        Control timers = Desk.view(TimersView.ID);
        Desk.expect(timers, "Virtual time  0 ms", "No timer has been started");
        desk.goTo("Update Location Request");
        Desk.expect(timers, "Source MME\nrunning");
        Hands.press("End");
        Desk.expect(timers, "Source MME\nexpired");

        Hands.press("ctrl+6");
        Control summary = Desk.view(SummaryView.ID);
        Desk.expect(summary, "Outcome\nsuccess", " on S10", "Downlink", "Left allocated\nnothing");
        Ui.run(() -> desk.playback().replay(Scenario.DEFAULT.with("outcome", "reject")));
        Desk.expect(summary, "Outcome\nreject");
    }

    @Test
    void theMarkOfABranchOffersTheReject() {
        Ui.waitUntil("the marks", () -> desk.marked(Mark.BRANCH).contains("Handover Request Acknowledge"));
        AtomicBoolean open = new AtomicBoolean();
        Listener menus = event -> open.compareAndSet(false, event.widget instanceof Menu);
        Ui.run(() -> Ui.display().addFilter(SWT.Show, menus));
        Hands.click(desk.pointOn("Handover Request Acknowledge", -8));
        Ui.waitUntil("the menu", open::get);
        Ui.run(() -> Ui.display().removeFilter(SWT.Show, menus));
        Ui.settle();
        Hands.press("Down", "Return");

        desk.expectAt("Handover Failure");
        Desk.expect(Desk.view(ScenarioView.ID), "outcome\nreject");
    }

    @Test
    void theSourceCancelsWhereAskedAndTheScenarioViewTakesItBack() {
        desk.goTo("Create Session Response");
        desk.chooseInDiagram("The source cancels now");
        assertEquals("cancel", desk.playback().row().position().phase());
        assertFalse(desk.rows().contains("Handover Request"));

        Control scenario = Desk.view(ScenarioView.ID);
        Desk.expect(scenario, "The source cancels after preparation/4a", "outcome\ncancel");
        Ui.run(() -> Screen.first(scenario, Link.class).notifyListeners(SWT.Selection, new Event()));
        assertTrue(desk.rows().contains("Handover Notify"));
    }

    @Test
    void aLostMessageIsSentAgain() {
        desk.goTo("Create Session Request");
        desk.chooseInDiagram("This message is lost once");
        assertTrue(desk.playback().row().lost());
        assertEquals(2, Collections.frequency(desk.rows(), "Create Session Request"));
    }

    @Test
    void noCancelIsOfferedOutsideItsWindow() {
        desk.goTo("Handover Notify");
        assertFalse(
                Ui.call(() -> Screen.labels(desk.viewer().control().getMenu())).contains("The source cancels now"));
    }

    @Test
    void playingStopsAtABreakpointOnAStep() {
        Hands.click(desk.pointOn("Handover Required", 6));
        Ui.waitUntil("the mark", () -> desk.marked(Mark.BREAKPOINT).equals(List.of("Handover Required")));
        Hands.press("F5");
        desk.expectAt("Handover Required");
        Ui.waitUntil("the stop", () -> !desk.playback().isPlaying());
        assertEquals("Handover Required", desk.playback().row().name());

        Hands.press("F9");
        Ui.waitUntil("the mark to go", () -> desk.marked(Mark.BREAKPOINT).isEmpty());
    }

    @Test
    void aBreakpointOnAValueStopsWhereItChanges() {
        Desk.click(Desk.view(ContextView.ID), "PDN GW", "bearers[5]", "downlink");
        Ui.waitUntil("the selection", () -> desk.playback().selection() instanceof Subject.Held);
        Hands.press("F9", "F8");
        desk.expectAt("Modify Bearer Request");
        assertEquals("pgw", desk.playback().row().route().to());
        Desk.expect(desk.control(), "Breakpoint: pgw:bearers[5].downlink changes");

        Hands.press("ctrl+7");
        Desk.click(Desk.view(BreakpointsView.ID), "pgw:bearers[5].downlink");
        Hands.press("Delete");
        Ui.waitUntil("its removal", () -> desk.playback().breakpoints().all().isEmpty());
    }

    @Test
    void findsInTheRun() {
        Hands.press("ctrl+f");
        Control find = Desk.view(FindView.ID);
        Ui.waitUntil("the field", () -> Screen.first(find, Text.class).isFocusControl());
        Hands.type("direct forwarding flag");
        Desk.expect(find, "3  Forward Relocation Request\nDirect Forwarding Flag = no");
        Hands.press("Return");
        desk.expectAt("Forward Relocation Request");
    }

    @Test
    void findsAcrossTheCatalogueAndOpensAScenarioThatShowsIt() {
        Hands.press("ctrl+f");
        Control find = Desk.view(FindView.ID);
        Ui.run(() -> Screen.first(find, Text.class).setText("Handover Failure"));
        Desk.expect(find, "Nothing found");
        Ui.settle();
        Hands.click(Ui.call(() -> Screen.first(find, Button.class)));
        Desk.expect(find, "S1-based handover");
        Desk.click(find, "S1-based handover", "");
        desk.expectAt("Handover Failure");
    }
}
