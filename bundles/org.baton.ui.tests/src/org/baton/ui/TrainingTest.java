package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.baton.diagram.Diagram;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.View;
import org.baton.diagram.shape.Bounds;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Row;
import org.baton.lang.BadInputException;
import org.baton.training.Sitting;
import org.baton.training.lesson.Page;
import org.baton.training.question.Kind;
import org.baton.training.question.Question;
import org.baton.ui.commands.Commands;
import org.baton.ui.commands.Views;
import org.baton.ui.network.NetworkView;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.baton.ui.views.ContextView;
import org.baton.ui.views.FindView;
import org.baton.ui.views.PropertiesView;
import org.baton.ui.views.ScenarioView;
import org.baton.ui.views.SummaryView;
import org.baton.ui.views.TimersView;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(WorkbenchExtension.class)
class TrainingTest {
    private static final String VEILED = "In training, the views show nothing";

    private Control tab;

    private void enter(String trainee) {
        Desk.with("s1-handover");
        Desk.choose("Training", "Lessons and Practice");
        tab = Ui.call(() -> Desk.controlOf(Desk.page().getActiveEditor()));
        // The settings' folder may have seen an earlier run of this test.
        Ui.run(() -> Screen.first(tab, Combo.class).setText(trainee + " " + System.nanoTime()));
    }

    private static Sitting sitting() {
        return Ui.call(() -> Desk.page().getActiveEditor().getAdapter(Sitting.class));
    }

    private Button button(String text) {
        return Ui.call(() -> Screen.all(tab, Button.class).stream()
                .filter(button -> button.getText().equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No '" + text + "' in\n" + Screen.text(tab))));
    }

    /** Each of these buttons replaces the page that it is on. */
    private void press(String text) {
        Button button = button(text);
        Ui.waitUntil(text + " to be enabled", button::isEnabled);
        Ui.settle();
        Hands.click(button);
        Ui.waitUntil("the page after " + text, button::isDisposed);
    }

    private void tick(String choice) {
        Button button = button(choice);
        Ui.settle();
        Hands.click(button);
        Ui.waitUntil(choice + " to be picked", button::getSelection);
    }

    private void startLesson(String title) {
        Desk.click(tab, title);
        Ui.waitUntil(
                "the lesson to be selected",
                () -> Screen.selectedLine(tab).orElse("").startsWith(title));
        press("Start Lesson");
    }

    private void answerRightly(Question question) {
        if (question.form() != Question.Form.ARROW) {
            question.answers().get(0).forEach(this::tick);
            return;
        }
        Row row = question.reason().row();
        tick(row.name());
        List<String> ends = List.of(row.route().from(), row.route().to());
        for (int i = 0; i < ends.size(); i++) {
            int end = i;
            Hands.click(Ui.call(() -> onLifeline(question, ends.get(end))));
            Ui.waitUntil("the end to be picked", () -> Screen.all(tab, Combo.class)
                    .get(end)
                    .getText()
                    .equals(question.run().label(ends.get(end))));
        }
    }

    private Point onLifeline(Question question, String node) {
        Canvas canvas = Screen.first(tab, Canvas.class);
        Diagram diagram = Diagram.of(
                Chart.of(question.run().excerpt(question.shown()), View.SCREEN), canvas.getClientArea().width);
        Bounds header = diagram.headers().stream()
                .filter(it -> it.subject().id().equals(node))
                .findFirst()
                .orElseThrow()
                .bounds();
        return canvas.toDisplay(
                (int) (header.x() + header.width() / 2) * canvas.getClientArea().width / diagram.width(), 90);
    }

    @Test
    void aFinishedLessonAndExamAreFoundAfterARestart(@TempDir Path folder) throws IOException {
        enter("Ada");
        startLesson("2.  The S1 handover");
        Sitting lesson = sitting();
        for (Page page : lesson.pages()) {
            page.question().ifPresent(question -> {
                answerRightly(question);
                press("Check");
                Desk.expect(tab, "Right.", "TS 23.401");
            });
            press(lesson.index() == lesson.pages().size() - 1 ? "Finish" : "Continue");
        }
        String full = lesson.outOf() + " of " + lesson.outOf() + " right";
        Desk.expect(tab, "Finished: " + full);
        press("Done");

        Ui.run(() -> Screen.all(tab, Spinner.class).get(0).setSelection(3));
        Ui.run(() -> Screen.all(tab, Spinner.class).get(1).setSelection(42));
        press("Sit Exam");
        for (int i = 0; i < 2; i++) {
            answerRightly(sitting().open().orElseThrow());
            press("Answer");
            assertFalse(Desk.text(tab).contains("Right"));
            Desk.expect(Desk.view(ContextView.ID), VEILED);
        }
        press("Pass");
        Desk.expect(tab, "Finished: 2 of 3 right.", "3  Missed");

        String seen = afterARestart(folder);
        for (String text : List.of(
                "2.  The S1 handover | Finished, " + full,
                "Progress of Ada",
                "strong",
                "1 to repeat",
                "S1-based handover, seed 42 | 2 of 3 right",
                "The S1 handover | " + full)) {
            assertTrue(seen.contains(text), text + " in\n" + seen);
        }
    }

    private static String afterARestart(Path folder) throws IOException {
        Path seen = folder.resolve("seen.txt");
        SecondBaton second = new SecondBaton(folder);
        second.inheritSettings();
        Process baton = second.start(ReturningTrainee.ID, seen);
        try {
            Ui.poll("the second Baton to end", () -> !baton.isAlive());
        } finally {
            baton.destroyForcibly();
        }
        return Files.readString(seen);
    }

    @Test
    void theTabComesBackWithItsTrainee() {
        enter("Cy");
        press("Progress");

        Desk.expect(Desk.reopened(UnaryOperator.identity()), "Cy ", "2.  The S1 handover | Not finished");
    }

    @Test
    void enterGivesAnAnswerThatWasDrawnInTheDiagram() {
        enter("Eve");
        startLesson("2.  The S1 handover");
        press("Continue");
        press("Continue");
        answerRightly(sitting().open().orElseThrow());
        Hands.press("Return");
        Desk.expect(tab, "Right.");
    }

    @Test
    void nothingOnScreenGivesTheAnswerAway() {
        enter("Bo");
        startLesson("2.  The S1 handover");
        press("Continue");
        Desk.expect(Desk.view(PropertiesView.ID), "Forward Relocation Request");
        Ui.run(() -> {
            Commands.run("allBranches");
            Commands.run("showSkipped");
            Commands.run("last");
            Playback playback = ActivePlayback.now().orElseThrow();
            assertEquals("Forward Relocation Request", playback.row().name());
            List<Event> events = playback.chart().events();
            assertEquals(
                    "Forward Relocation Request", events.get(events.size() - 1).name());
            assertThrows(BadInputException.class, () -> playback.replay(Scenario.DEFAULT));
        });
        expectVeiled(ScenarioView.ID, SummaryView.ID, FindView.ID);

        press("Continue");
        assertEquals(Kind.NEXT, sitting().open().orElseThrow().kind());
        assertEquals(Optional.empty(), Ui.call(ActivePlayback::now));
        assertEquals(List.of(), Ui.call(() -> Screen.all(tab, Scale.class)));
        expectVeiled(
                ContextView.ID,
                PropertiesView.ID,
                TimersView.ID,
                ScenarioView.ID,
                SummaryView.ID,
                FindView.ID,
                NetworkView.ID);

        press("Pass");
        Desk.expect(tab, "Answer:  Create Session Request (Target MME → Target Serving GW)", "5.5.1.2.2, step 4");
        Ui.waitUntil(
                "the step to be played",
                () -> ActivePlayback.now().orElseThrow().row().name().equals("Create Session Request"));
    }

    @Test
    void resultsNamedWithoutAnExtensionReplaceATableOnlyIfTheUserSaysSo(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("marks.csv"), "mine");
        enter("Cy");
        press("Progress");

        exportResults(folder.resolve("marks"), "Cancel");
        assertEquals("mine", Files.readString(table));
        exportResults(folder.resolve("marks"), "Replace");

        Desk.expect(tab, "The results are in " + table);
        assertTrue(Files.readString(table).contains("trainee"));
        assertFalse(Files.exists(folder.resolve("marks")));
    }

    private void exportResults(Path typed, String answer) {
        Hands.awaitWindow("Baton");
        Ui.settle();
        Hands.click(button("Export CSV…"));
        Bench.chooseFile("Export Results", typed);
        Bench.press(Bench.dialog("Replace the File?"), answer);
    }

    private static void expectVeiled(String... views) {
        for (String id : views) {
            Ui.run(() -> Views.show(id));
            Control view = Desk.view(id);
            Ui.waitUntil(id + " to be veiled", () -> Screen.text(view).strip().matches(VEILED + "[^\n]*"));
        }
    }

    @Test
    void theScenarioInTheDiagramCanBePractised() {
        Desk desk = Desk.with("s1-handover");
        Ui.run(() -> desk.playback().replay(Scenario.DEFAULT.with("outcome", "reject")));
        Desk.choose("Training", "Practise This Scenario");
        tab = Ui.call(() -> Desk.controlOf(Desk.page().getActiveEditor()));

        Desk.expect(tab, "Practice: S1-based handover", "outcome = reject", "1 of 10");
    }
}
