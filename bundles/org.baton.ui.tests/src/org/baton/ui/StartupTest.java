package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.widgets.Menu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class StartupTest {
    @Test
    void opensOneWindowNamedBaton() {
        Ui.waitUntil("the window to show", () -> Ui.window().getShell().isVisible());

        Ui.run(() -> {
            assertTrue(Ui.window().getShell().getText().contains("Baton"));
            assertEquals(
                    Perspective.ID, Ui.window().getActivePage().getPerspective().getId());
        });
    }

    @Test
    void theMenusHaveNothingOfTheIde() {
        Ui.run(() -> {
            Menu bar = Ui.window().getShell().getMenuBar();
            List<String> menus = Screen.labels(bar);
            assertTrue(menus.containsAll(List.of("File", "Run", "Diagram", "View", "Help")), menus.toString());
            for (String menu : menus) {
                for (String item : Screen.labels(Screen.menuItem(bar, menu).getMenu())) {
                    assertFalse(item.matches("(?i).*(workspace|perspective|project|eclipse|plug-in).*"), item);
                }
            }
        });
    }

    @Test
    void anExceptionInTheEventLoopFailsTheTest() {
        WorkbenchExtension.failIfLogged();
        RuntimeException fault = new IllegalStateException("Thrown on purpose, to test the log listener");

        Ui.display().asyncExec(() -> {
            throw fault;
        });
        Ui.flush();

        assertSame(
                fault,
                assertThrows(AssertionError.class, WorkbenchExtension::failIfLogged)
                        .getCause());
    }
}
