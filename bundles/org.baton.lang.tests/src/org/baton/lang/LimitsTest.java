package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each limit lets its own size through. releng/test-limits goes far past them, with a small heap. */
class LimitsTest {
    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static void assertLimit(int most, IntFunction<String> lines, String message) {
        assertEquals(
                List.of(), Samples.analyse(Samples.HEAD + lines.apply(most)).errors());
        assertEquals(
                List.of(message),
                Samples.analyse(Samples.HEAD + lines.apply(most + 1)).errors().stream()
                        .map(Problem::message)
                        .toList());
    }

    @Test
    void steps() {
        assertLimit(50_000, n -> "mme \"A\"\n".repeat(n), "the file passes the limit of 50,000 steps");
    }

    @Test
    void nodes() {
        assertLimit(100, n -> lines(n - 2, i -> "node n" + i), "the file passes the limit of 100 nodes");
        assertLimit(100, n -> "mme" + " -> sgw".repeat(n - 1) + " \"M\"", "the route passes the limit of 100 nodes");
    }

    @Test
    void nesting() {
        String message = "the nesting passes the limit of 64 levels";
        assertLimit(64, n -> "phase p {\n".repeat(n) + "}".repeat(n), message);
        assertLimit(64, n -> "define $a = " + "(".repeat(n) + "1" + ")".repeat(n), message);
        assertLimit(64, n -> "mme \"A\" { a" + ".a".repeat(n) + " = 1 }", message);
    }

    @Test
    void callDepth() {
        assertLimit(
                64,
                n -> lines(n - 1, i -> "fragment f" + i + " { call f" + (i + 1) + " }") + "fragment f" + (n - 1)
                        + " {}\ncall f0",
                "the fragments and calls pass the depth limit of 64");
    }

    @Test
    void fileSize() {
        assertEquals(
                List.of("1:1: the file is larger than the limit of 16 MB"),
                Samples.problems(Samples.HEAD + " ".repeat(16 << 20)));
    }

    @Test
    @Timeout(60)
    void aLineOfOpenQuotesIsReadOnce() {
        assertEquals(
                1, Samples.problems(Samples.HEAD + "\"\\".repeat(1_000_000)).size());
    }
}
