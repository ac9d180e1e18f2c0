package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files get located errors, or else play: never a crash or a hang. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("mutations", 120);
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|<[^>\n]*>|[$@]?\\w+(?:-\\w+)*|->|\\S|\n");
    private static final List<String> NOISE = List.of(
            "{",
            "}",
            "(",
            ")",
            "\"",
            "\\",
            " # note\n",
            "\n# note\n",
            ";",
            "\n",
            "\r",
            "😀",
            "\0",
            "99999999999",
            " not ",
            "?");

    private final Random random = new Random(Long.getLong("seed", 1));

    @TempDir
    Path folder;

    @Test
    void shippedFiles() {
        List<String> names = Samples.shippedNames();
        int played = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String name = names.get(round % names.size());
            String text = mutated(Samples.shipped(name));
            played += assertDoesNotThrow(() -> Ordeal.baton(text), name + " in round " + round) ? 1 : 0;
        }
        assertTrue(played > 0 && played < ROUNDS, played + " played");
    }

    /** Being short, it can take many more rounds. */
    @Test
    void theManualsExample() throws IOException {
        List<String> examples = ManualTest.procedures();
        for (int round = 0; round < 5 * ROUNDS; round++) {
            String text = mutated(examples.get(examples.size() - 1));
            assertDoesNotThrow(() -> Ordeal.baton(text), text);
        }
    }

    @Test
    void aCommentSurvivesFormattingWhereverItStands() throws IOException {
        List<String> examples = ManualTest.procedures();
        String text = examples.get(examples.size() - 1);
        TOKEN.matcher(text).results().forEach(token -> {
            String commented = text.substring(0, token.end()) + " # one\n# two\n" + text.substring(token.end());
            assertDoesNotThrow(() -> Ordeal.baton(commented), commented);
        });
    }

    @Test
    void exportedModels() throws IOException {
        String xmi = Ordeal.xmi(Samples.shipped("s1-handover"));
        for (int round = 0; round < ROUNDS / 5; round++) {
            Path file = Files.writeString(folder.resolve("m.xmi"), withAttributesMutated(xmi));
            assertDoesNotThrow(() -> Ordeal.imported(file), "round " + round);
        }
    }

    private String withAttributesMutated(String xmi) {
        List<MatchResult> attributes =
                Pattern.compile(" [\\w:]+=\"([^\"]*)\"").matcher(xmi).results().toList();
        MatchResult at = pick(attributes);
        return switch (random.nextInt(3)) {
            case 0 -> xmi.substring(0, at.start()) + xmi.substring(at.end());
            case 1 -> xmi.substring(0, at.start()) + pick(attributes).group() + xmi.substring(at.end());
            default -> xmi.substring(0, at.start(1)) + pick(attributes).group(1) + xmi.substring(at.end(1));
        };
    }

    private String mutated(String original) {
        String text = original;
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            List<MatchResult> parts = (random.nextInt(3) == 0 ? Pattern.compile(".*\n|.+") : TOKEN)
                    .matcher(text + " x")
                    .results()
                    .toList();
            MatchResult at = pick(parts);
            String replacement =
                    switch (random.nextInt(5)) {
                        case 0 -> "";
                        case 1 -> at.group() + " " + at.group();
                        case 2 -> at.group() + pick(NOISE);
                        default -> pick(parts).group();
                    };
            int end = random.nextInt(40) == 0 ? text.length() : Math.min(at.end(), text.length());
            text = text.substring(0, Math.min(at.start(), end)) + replacement + text.substring(end);
        }
        return text;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
