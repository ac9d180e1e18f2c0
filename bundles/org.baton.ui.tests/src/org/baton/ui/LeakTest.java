package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.ui.commands.Commands;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Region;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class LeakTest {
    @Test
    void steppingAndClosingEditorsLeaveNoResourceBehind() {
        assertEquals(Map.of(), leaked(100, 3));
    }

    @Test
    void aForgottenResourceIsNoticed() {
        List<Region> forgotten = new ArrayList<>();
        assertEquals(Map.of("Region", 1L), leakedBy(() -> Ui.run(() -> forgotten.add(new Region(Ui.display())))));
        Ui.run(() -> forgotten.forEach(Region::dispose));
    }

    /** How many more resources and widgets of each class exist after so many steps, and so many editors closed. */
    static Map<String, Long> leaked(int steps, int editors) {
        return leakedBy(() -> {
            // So that every round starts by resetting the layout, which loads the icons of the menus once.
            Ui.run(() -> Commands.run("network"));
            for (int i = 0; i < editors; i++) {
                Desk.with("s1-handover");
            }
            Playback playback = Desk.with("s1-handover").playback();
            Ui.run(() -> Commands.run("network"));
            for (int i = 0; i < steps; i++) {
                Ui.run(() -> (playback.isAtEnd() ? Move.FIRST : Move.NEXT).make(playback));
                Ui.settle();
            }
            Ui.run(() -> Commands.run("compare"));
            Ui.settle();
            Ui.run(() -> Desk.page().closeAllEditors(false));
        });
    }

    /** The first round fills the caches of fonts and icons; the second must add nothing. */
    private static Map<String, Long> leakedBy(Runnable round) {
        Ui.run(() -> Ui.display().setTracking(true));
        try {
            round.run();
            Map<String, Long> before = census();
            round.run();
            Map<String, Long> more = census();
            more.replaceAll((type, count) -> count - before.getOrDefault(type, 0L));
            more.values().removeIf(count -> count <= 0);
            return more;
        } finally {
            Ui.run(() -> Ui.display().setTracking(false));
        }
    }

    private static Map<String, Long> census() {
        Ui.settle();
        return Ui.call(() -> Stream.concat(
                        Stream.of(Ui.display().getDeviceData().objects),
                        Stream.of(Ui.display().getShells()).flatMap(LeakTest::widgets))
                // A colour holds nothing of the system's.
                .filter(object -> !(object instanceof Color))
                .collect(Collectors.groupingBy(
                        object -> object.getClass().getSimpleName(), TreeMap::new, Collectors.counting())));
    }

    static Stream<Control> widgets(Control control) {
        Stream<Control> below = control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(LeakTest::widgets)
                : Stream.empty();
        return Stream.concat(Stream.of(control), below);
    }
}
