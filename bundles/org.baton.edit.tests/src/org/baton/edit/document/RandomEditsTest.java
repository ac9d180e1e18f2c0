package org.baton.edit.document;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.baton.diagram.Diagram;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Outcome;
import org.baton.edit.Source;
import org.baton.edit.TextEdit;
import org.baton.edit.Texts;
import org.baton.edit.design.Board;
import org.baton.edit.design.Gap;
import org.baton.edit.form.FileForms;
import org.baton.edit.form.Form;
import org.baton.edit.form.Question;
import org.baton.edit.form.Sheet;
import org.baton.edit.form.StepForms;
import org.baton.edit.gesture.Clip;
import org.baton.edit.gesture.Deletion;
import org.baton.edit.gesture.Frames;
import org.baton.edit.gesture.Inlining;
import org.baton.edit.gesture.Nodes;
import org.baton.edit.gesture.Numbers;
import org.baton.edit.gesture.Steps;
import org.baton.lang.BadInputException;
import org.baton.lang.Lexeme;
import org.baton.model.Invocation;
import org.baton.model.Procedure;
import org.baton.model.Step;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a user does in Design, in the sheets and in Source, undoing it all gives the file's bytes back. */
class RandomEditsTest {
    private static final int EDITS = 60;
    private static final List<String> ANSWERS =
            List.of("", "x", "5a", "mm.imsi", "\"a # b\"", "two words", "yes", "a\nb", "{", "100");
    private static final String CRAMPED = Texts.HEAD
            + """
            timer T "T" 1 s ; start { ue holds { mm.imsi = 1; mm.x = 2 } }   # c1
            fragment f (a, b) { @1 a -> b "F" { "Why."; <Cause> = 1 } ; @2 b "G" }
            # c2
            phase p { 1 ue -> # c3
               mme "Ask" when outcome # c4
                 is success { clause "1" note "n" # c5
              receive { create mm } }
            \t2 mme starts T;
              if outcome is reject { stop } else { use f(a = mme, b = sgw) as 3, 4 }  # c6
              # c7
            }
            parallel { 5 ue "A" } and { 6 data ue -> mme "D" { after 1 } }
            on expiry T {}""";

    private Random random;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void undoingEverythingGivesTheOriginalBytes(int seed, @TempDir Path folder) throws IOException {
        random = new Random(seed);
        String text = seed % 6 == 0 ? Templates.copyOf("s1-handover") : CRAMPED;
        byte[] original = seed % 2 == 0
                ? text.getBytes(StandardCharsets.UTF_8)
                : ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE);
        Path file = Files.write(folder.resolve("random.baton"), original);
        ProcedureDocument document = ProcedureDocument.open(file);

        int made = 0;
        for (int i = 0; i < EDITS; i++) {
            made += edit(document) ? 1 : 0;
        }
        for (int i = 0; i < 10; i++) {
            int at = random.nextInt(document.text().length() - 1);
            document.type(new TextEdit(at, document.text().substring(at, at + i % 2), pick(ANSWERS)));
        }
        String edited = document.text();
        while (document.undo().isPresent()) {
            assertTrue(document.redoLabel().isPresent());
        }
        document.saveAs(file);

        assertTrue(made > EDITS / 3, "only " + made + " edits were taken");
        assertArrayEquals(original, Files.readAllBytes(file));
        while (document.redo().isPresent()) {
            assertTrue(document.undoLabel().isPresent());
        }
        assertEquals(edited, document.text());
    }

    /** A gesture is refused, or leaves a sound text with every comment, unless it deletes. */
    private boolean edit(ProcedureDocument document) {
        Source source = document.source();
        Change change;
        try {
            change = gesture(source);
        } catch (BadInputException refused) {
            return false;
        }
        document.apply(source, change);
        assertEquals(List.of(), document.source().analysis().errors(), change.label());
        if (!change.label().equals("Delete") && !change.label().equals("Change As text")) {
            assertTrue(
                    comments(document.text()).containsAll(comments(source.text())),
                    change.label() + "\n" + source.text() + "\n" + document.text());
        }
        return change.result() != source;
    }

    private static List<String> comments(String text) {
        return Lexeme.scan(text).stream()
                .filter(it -> it.kind() == Lexeme.Kind.COMMENT)
                .map(it -> it.text().strip())
                .toList();
    }

    private Change gesture(Source source) {
        Procedure procedure = source.program().procedure();
        Board board = new Board(Diagram.of(Board.chartOf(source.program())), procedure);
        Gap gap = board.slotAt(random.nextInt(board.diagram().height())).gap();
        EObject any = Elements.around(pick(Elements.all(procedure, EObject.class)));
        List<Step> steps = List.of(pick(Elements.all(procedure, Step.class)));
        Optional<Invocation> obstacle = Inlining.obstacle(source, List.of(gap.anchor()), List.of());
        if (obstacle.isPresent()) {
            return new Inlining(source, obstacle.get()).change();
        }
        return switch (random.nextInt(14)) {
            case 0 ->
                fill(pick(List.of(
                        StepForms.message(source, gap, 0),
                        StepForms.action(source, gap, 1),
                        StepForms.timer(source, gap, 0),
                        StepForms.data(source, gap))));
            case 1 ->
                fill(pick(List.of(
                        StepForms.phase(source, gap, steps),
                        StepForms.condition(source, gap, steps),
                        StepForms.loop(source, steps),
                        FileForms.node(source))));
            case 2, 3 -> Steps.move(source, steps, gap);
            case 4 ->
                Nodes.move(
                        source,
                        pick(procedure.getNodes()),
                        random.nextInt(procedure.getNodes().size() + 1));
            case 5 ->
                Deletion.of(source, any == procedure ? steps : List.of(any)).change();
            case 6 -> Clip.of(source, steps).paste(source, gap);
            case 7 -> Numbers.renumber(source);
            case 8 ->
                Frames.canUnwrap(steps.get(0))
                        ? Frames.unwrap(source, steps.get(0))
                        : Frames.wrapInParallel(source, steps);
            case 9 ->
                fill(pick(pick(Sheet.of(source, random.nextBoolean() ? any : steps.get(0))
                                .listings())
                        .adders()));
            default -> {
                Sheet.Field field = pick(Sheet.of(source, random.nextBoolean() ? any : steps.get(0))
                        .fields());
                yield field.set().apply(answer(field.question(), List.of()));
            }
        };
    }

    private Change fill(Form form) {
        List<String> answers =
                new ArrayList<>(form.questions().stream().map(Question::value).toList());
        for (int i = 0; i < answers.size(); i++) {
            answers.set(i, answer(form.questions().get(i), answers));
        }
        Outcome outcome = form.answer().apply(answers);
        return outcome instanceof Form next ? fill(next) : (Change) outcome;
    }

    private String answer(Question question, List<String> answers) {
        List<String> choices = question.choices().apply(answers);
        return pick(
                question.kind() == Question.Kind.CHOICE || !choices.isEmpty() && random.nextBoolean()
                        ? choices
                        : ANSWERS);
    }

    private <T> T pick(List<T> all) {
        if (all.isEmpty()) {
            throw new BadInputException("nothing to pick");
        }
        return all.get(random.nextInt(all.size()));
    }
}
