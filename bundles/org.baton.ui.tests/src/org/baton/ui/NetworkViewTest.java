package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.baton.diagram.shape.Shape;
import org.baton.engine.Scenario;
import org.baton.ui.gef.NetworkViewer;
import org.baton.ui.network.NetworkPane;
import org.baton.ui.network.NetworkView;
import org.baton.ui.views.PropertiesView;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class NetworkViewTest {
    private final Desk desk = Desk.with("s1-handover");
    private final int firstHeight = heightOfProperties();
    private final Control view = open();
    private final NetworkViewer viewer =
            Ui.call(() -> Screen.first(view, NetworkPane.class).viewer());

    private static Control open() {
        Hands.press("ctrl+8");
        Control view = Desk.view(NetworkView.ID);
        Ui.waitUntil(
                "room to read it",
                () -> Screen.first(view, NetworkPane.class).viewer().scale() > 0.95 && view.getSize().x > 400);
        Ui.settle();
        return view;
    }

    @Test
    void itStepsByKeyAndNoNodeMoves() {
        Map<String, Rectangle> places = Ui.call(viewer::nodes);
        assertTrue(Ui.call(this::words).containsAll(List.of("PDN GW", "S1-U", "S11")));
        assertTrue(Ui.call(this::words).stream().noneMatch(word -> word.startsWith("fwd")));
        Ui.waitUntil("the focus", viewer.control()::isFocusControl);
        Hands.press("Next", "Next", "Down");
        Ui.waitUntil("the buffer", () -> words().contains("DL buffered"));
        assertTrue(Ui.call(this::words).stream().anyMatch(word -> word.startsWith("fwd 0x")));
        Hands.press("End");
        Ui.waitUntil("the end", desk.playback()::isAtEnd);
        assertTrue(
                Ui.call(this::words).stream().noneMatch(word -> word.startsWith("fwd") || word.endsWith("buffered")));
        assertEquals(places, Ui.call(viewer::nodes));
    }

    @Test
    void theSelectionIsSharedBothWays() {
        int plain = Ui.call(() -> viewer.shapes().size());
        Hands.click(desk.pointOn(desk.viewer().diagram().headers().get(0)));
        Ui.waitUntil("the ring", () -> viewer.shapes().size() == plain + 1);
        Hands.click(between("target-mme", "target-mme"));
        Desk.expect(Desk.view(PropertiesView.ID), "Target MME", "Type  MME");
        Hands.click(between("source-mme", "target-mme"));
        desk.expectAt("Forward Relocation Request");
    }

    @Test
    void anotherBearerHasOtherTunnels() {
        List<String> first = Ui.call(this::tunnels);
        assertFalse(first.isEmpty());
        Hands.click(Ui.call(() -> Screen.all(view, Button.class).get(1)));
        Ui.waitUntil("bearer 6", () -> words().contains("bearer 6, 0 ms"));
        assertEquals(first.size(), Ui.call(this::tunnels).size());
        assertTrue(Collections.disjoint(first, Ui.call(this::tunnels)));
    }

    @Test
    void aMergedRoleIsNoNode() {
        Ui.run(() -> desk.playback().replay(Scenario.DEFAULT.with("mme-change", "no")));
        assertFalse(Ui.call(viewer::nodes).containsKey("target-mme"));
    }

    @Test
    void theHeightThatItTookGoesBack() {
        assertTrue(heightOfProperties() < firstHeight);
        Hands.press("ctrl+3");
        Control properties = Desk.view(PropertiesView.ID);
        Ui.waitUntil("the first height", () -> Math.abs(properties.getSize().y - firstHeight) <= 1);
    }

    private static int heightOfProperties() {
        Control properties = Desk.view(PropertiesView.ID);
        return Ui.call(() -> properties.getSize().y);
    }

    private Point between(String node, String other) {
        return Ui.call(() -> {
            Rectangle both = viewer.nodes().get(node).union(viewer.nodes().get(other));
            return viewer.control().toDisplay(both.x + both.width / 2, both.y + both.height / 2);
        });
    }

    private List<String> words() {
        return viewer.shapes().stream()
                .map(shape -> shape instanceof Shape.Text text ? text.text() : "")
                .toList();
    }

    private List<String> tunnels() {
        return words().stream().filter(word -> word.contains(" 0x")).toList();
    }
}
