package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.verify.Coverage;
import org.baton.engine.verify.Progress;
import org.baton.engine.verify.Report;
import org.baton.engine.verify.Status;
import org.baton.engine.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples of docs/language.md, each added to those above it. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^```(\\w*)\\R(.*?)^```");

    static List<String> procedures() throws IOException {
        List<String> procedures = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Matcher example = EXAMPLE.matcher(Files.readString(Path.of("../../docs/language.md")));
        while (example.find()) {
            assertEquals("baton", example.group(1));
            procedures.add(text.append(example.group(2)).toString());
        }
        return procedures;
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("procedures")
    void playsWithoutAWarningOrAFinding(String text) {
        assertEquals(List.of(), Samples.problems(text));
        assertEquals(
                List.of(),
                Executor.run(Samples.analyse(text).orThrow(), Scenario.DEFAULT).faults());
    }

    @Test
    void allTogetherTheyVerify() throws IOException {
        List<String> procedures = procedures();
        Program program = Samples.analyse(procedures.get(procedures.size() - 1)).orThrow();
        Report report = Verifier.verify(program, Coverage.PAIRWISE, Progress.NONE);
        assertEquals(
                List.of(),
                report.breaches().stream()
                        .filter(it -> it.status() != Status.KNOWN)
                        .toList());
        assertEquals(
                "C2",
                Executor.run(program, Scenario.named(program, "gives-up"))
                        .last()
                        .position()
                        .step());
    }
}
