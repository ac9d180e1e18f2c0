package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.diagram.chart.Show;
import org.baton.engine.Scenario;
import org.baton.engine.insight.Breakpoint;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.StepRef;
import org.baton.ui.commands.Commands;
import org.baton.ui.gef.Zoom;
import org.baton.ui.play.PlayPage;
import org.baton.ui.run.Playback;
import org.baton.ui.views.ContextView;
import org.baton.ui.views.ScenarioView;
import org.baton.ui.views.TimersView;
import org.baton.ui.widgets.Theme;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Themes, layout, settings and help. */
@ExtendWith(WorkbenchExtension.class)
class WindowTest {
    private final Desk desk = Desk.with("s1-handover");

    @Test
    void theDarkThemeColoursTheDiagramAndTheViewsAndCanBeLeftAgain() {
        List<Control> surfaces =
                List.of(desk.viewer().control(), Desk.view(ContextView.ID), Desk.view(ScenarioView.ID));
        Desk.choose("View", "Dark Theme");
        try {
            assertEquals(Theme.DARK, Settings.theme());
            surfaces.forEach(surface -> Ui.waitUntil("a dark " + surface.getClass(), () -> brightness(surface) < 0.35));
            Ui.waitUntil("a dark tab for the page", () -> brightnessOfPageTab() < 0.35);
        } finally {
            Desk.choose("View", "Dark Theme");
        }
        surfaces.forEach(surface -> Ui.waitUntil("a light " + surface.getClass(), () -> brightness(surface) > 0.8));
        Ui.waitUntil("a light tab for the page", () -> brightnessOfPageTab() > 0.8);
    }

    @Test
    void closeWorksWhileAViewHasTheFocus() {
        Desk.click(Desk.view(ContextView.ID), "UE");

        Hands.press("ctrl+w");

        Ui.waitUntil("the editor to close", () -> Desk.page().getEditorReferences().length == 0);
    }

    @Test
    void resetLayoutBringsBackTheFirstViews() {
        Ui.run(() -> Desk.page().hideView(Desk.page().findView(ContextView.ID)));
        Desk.choose("View", "Timers");
        desk.goTo("Handover Required");

        Desk.choose("View", "Reset Layout");

        Desk.expect(Desk.view(ContextView.ID), "Source MME");
        assertNull(Ui.call(() -> Desk.page().findView(TimersView.ID)));
        assertEquals("Handover Required", desk.playback().row().name());
    }

    @Test
    void anEditorComesBackAsItWasSaved() {
        Playback before = desk.playback();
        Ui.run(() -> {
            before.replay(Scenario.DEFAULT
                    .with("mme-change", "no")
                    .cancelledAfter(StepRef.parse("preparation/5a"))
                    .losing(StepRef.parse("preparation/4"), true));
            before.moveTo(6);
            before.toggle(Breakpoint.OnStep.of(before.row()));
            before.toggle(new Breakpoint.OnChange("pgw", "bearers[5]"));
            before.show(before.view()
                    .with(Show.IES, true)
                    .folding("cancel", true)
                    .hidingNode("hss", true)
                    .hidingProtocol("RRC", true));
            desk.viewer().setZoom(new Zoom(false, 1.25));
        });

        Playback after = reopened(UnaryOperator.identity());

        assertEquals(before.scenario(), after.scenario());
        assertEquals(6, after.cursor());
        assertEquals(before.breakpoints(), after.breakpoints());
        assertEquals(before.view(), after.view());
        assertEquals(1.25, Ui.call(() -> Desk.page()
                .getActiveEditor()
                .getAdapter(PlayPage.class)
                .diagram()
                .viewer()
                .zoom()
                .scale()));
    }

    @Test
    void aSavedScenarioThatIsGoneFallsBackAndSaysWhy() {
        Ui.run(() -> desk.playback().replay(Scenario.DEFAULT.with("mme-change", "no")));

        Playback after = reopened(xml -> xml.replace("mme-change", "no-longer-there"));

        assertEquals(Scenario.DEFAULT, after.scenario());
        Desk.expect(Ui.call(() -> Desk.controlOf(Desk.page().getActiveEditor())), "no-longer-there");
    }

    @Test
    void aLayoutOfAnotherVersionIsSetAside(@TempDir Path folder) throws IOException {
        Path layout = folder.resolve(Settings.LAYOUT);
        Files.createDirectories(layout.getParent());
        Files.writeString(layout, "a layout");
        Settings.migrate(folder);
        assertTrue(Files.exists(layout));

        Settings.put("version", "99");
        Settings.migrate(folder);
        assertFalse(Files.exists(layout));
        assertEquals("a layout", Files.readString(layout.resolveSibling("workbench-99.xmi")));
    }

    @Test
    void helpListsEveryKey() {
        Hands.press("F1");
        Shell keys = window("Keys");
        String text = Desk.text(keys);
        assertTrue(text.contains("Play or Pause\tF5, Space"), text);
        Ui.run(() -> Commands.bindings()
                .forEach(binding ->
                        assertTrue(text.contains(binding.getTriggerSequence().format()), binding.toString())));
        Ui.run(keys::close);
    }

    @Test
    void noKeyHasTwoMeanings() {
        List<String> keys = Ui.call(() -> Commands.bindings().stream()
                .map(binding -> binding.getContextId() + binding.getTriggerSequence())
                .toList());
        assertEquals(
                List.of(),
                keys.stream()
                        .filter(key -> Collections.frequency(keys, key) > 1)
                        .toList());
    }

    @Test
    void theGlossaryExplainsAbbreviationsAndInterfaces() {
        Desk.choose("Help", "Glossary");
        Shell glossary = window("Glossary");
        Desk.expect(glossary, "\nS11\t", "\nMME\t");
        Ui.run(() -> Screen.first(glossary, Text.class).setText("teid"));
        Desk.expect(glossary, "TEID\tTunnel Endpoint Identifier");
        assertFalse(Desk.text(glossary).contains("AMBR"));
        Ui.run(glossary::close);
    }

    @Test
    void theAboutBoxGivesTheVersionTheSettingsFolderAndTheLicences() {
        Desk.choose("Help", "About Baton");
        Shell about = window("About Baton");
        Desk.expect(about, Platform.getLocation().toOSString(), "Third-party software", "picocli", "Apache");
        assertTrue(Desk.text(about).lines().anyMatch(line -> line.matches("Baton \\d+\\.\\d+\\.\\d+ .*")));
        Ui.run(about::close);
    }

    @Test
    void saysWhatIsInferredAndWhatIsNotModelled() {
        Desk.choose("Help", "About This Procedure");
        Shell about = window("About This Procedure");
        Row inferred = desk.playback().trace().rows().stream()
                .filter(row -> row.commentary().isInferred())
                .findFirst()
                .orElseThrow();
        Desk.expect(
                about,
                desk.playback().program().procedure().getOmissions().get(0).getText(),
                inferred.commentary().inferred());
        Ui.run(about::close);

        Ui.run(() -> desk.playback().moveTo(inferred.seq()));
        Desk.expect(desk.control(), "Inferred: " + inferred.commentary().inferred());
    }

    private static Playback reopened(UnaryOperator<String> tamper) {
        Desk.reopened(tamper);
        return Ui.call(() -> Desk.page().getActiveEditor().getAdapter(Playback.class));
    }

    private static Shell window(String title) {
        Supplier<Optional<Shell>> found = () -> Stream.of(Ui.display().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst();
        Ui.waitUntil("the window " + title, () -> found.get().isPresent());
        return Ui.call(() -> found.get().orElseThrow());
    }

    /** The mean of what is on the screen there, from 0 for black to 1 for white. */
    private double brightnessOfPageTab() {
        Control holder = desk.viewer().control();
        while (!(holder instanceof CTabFolder pages)) {
            holder = holder.getParent();
        }
        Rectangle tab = pages.getSelection().getBounds();
        ImageData pixels = Screen.pixels(pages);
        int besideTheName = pixels.getPixel(tab.x + 4, tab.y + tab.height / 2);
        return pixels.palette.getRGB(besideTheName).getHSB()[2];
    }

    private static double brightness(Control control) {
        Point size = control.getSize();
        ImageData pixels = Screen.pixels(control);
        return IntStream.range(0, size.y)
                .mapToObj(y -> pixels.palette.getRGB(pixels.getPixel(y * 7 % size.x, y)))
                .mapToDouble(rgb -> rgb.getHSB()[2])
                .average()
                .orElseThrow();
    }
}
