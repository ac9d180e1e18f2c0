package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.baton.ui.verify.VerifyView;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(WorkbenchExtension.class)
class VerifyingTest {
    @Test
    void aDoubleClickOnAFindingOpensItsScenarioAtItsStep(@TempDir Path folder) throws IOException {
        Desk desk = Desk.with(
                        Files.writeString(
                                folder.resolve("p.baton"),
                                """
                baton 1
                procedure p "Careless"
                field held: temporary "Lasts for the procedure."
                node a
                flow option twice = no | yes
                1 a "Takes" { create held = 1 }
                2 a "Frees" { release held }
                3 a "Frees again" when twice { release held }
                4 a "Rests"
                """))
                .focus();
        Hands.press("ctrl+r");
        Control view = Desk.view(VerifyView.ID);
        Desk.expect(view, "1 procedure, 2 scenarios: 1 error", "Coverage is pairwise", "Careless  error");
        Hands.doubleClick(Desk.pointOn(view, "Careless", "error  false-release"));
        desk.expectAt("Frees again");
        assertEquals("yes", desk.playback().trace().choices().value("twice"));
    }

    @Test
    void itRunsBesideTheWorkAndCanBeCancelled(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder("baton 1\nprocedure many\nnode a\n");
        IntStream.range(0, 20).forEach(i -> text.append("option o%d = yes | no\n".formatted(i)));
        IntStream.range(0, 2000).forEach(i -> text.append("%d a \"Acts\" when o%d\n".formatted(i + 1, i % 20)));
        Desk desk = Desk.with(Files.writeString(folder.resolve("many.baton"), text));
        Desk.choose("View", "Verification");
        Control view = Desk.view(VerifyView.ID);
        press(view, "Exhaustive");
        press(view, "This Procedure");
        Desk.expect(view, "Verifying many.baton");
        assertTrue(Ui.call(() -> Screen.first(view, ProgressBar.class).isVisible()));
        desk.focus();
        Hands.press("Down");
        desk.expectAtSeq(1);
        press(view, "Cancel");
        Desk.expect(view, "Cancelled.", "1 incomplete", "Coverage is exhaustive", "stopped before the end");
    }

    @Test
    void theCatalogueIsListedAsItIsVerified() {
        Desk.with("s1-handover");
        Hands.press("ctrl+9");
        Control view = Desk.view(VerifyView.ID);
        press(view, "Whole Catalogue");
        Desk.expect(view, "S1-based handover  ok");
        Ui.run(() -> Desk.page().hideView(Desk.page().findView(VerifyView.ID)));
    }

    private static void press(Control view, String label) {
        Ui.settle();
        Hands.click(Ui.call(() -> Screen.all(view, Button.class).stream()
                .filter(button -> button.getText().equals(label))
                .findFirst()
                .orElseThrow()));
    }
}
