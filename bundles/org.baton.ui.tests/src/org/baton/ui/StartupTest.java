package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
