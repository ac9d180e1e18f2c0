package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md: saves each version of its file, and runs each command, whose output must have the lines shown. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");

    @Test
    void everyExampleDoesWhatItShows(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("prep.baton");
        List<Integer> exits = new ArrayList<>();
        Matcher block = BLOCK.matcher(
                Files.readString(Path.of("../../docs/tutorial.md")).replace("\r\n", "\n"));
        while (block.find()) {
            String body = block.group(2);
            switch (block.group(1)) {
                case "baton" -> Files.writeString(file, body);
                case "diff" ->
                    Files.writeString(file, Files.readString(file).replace(marked(body, "-"), marked(body, "+")));
                case "console" -> exits.add(run(body.lines().toList(), file));
                default -> fail("a block that nothing checks: " + body);
            }
        }

        assertEquals(List.of(0, 0, 1, 0), exits, "verify finds the leak, and then no more");
    }

    private static String marked(String diff, String sign) {
        return diff.lines()
                .filter(it -> it.startsWith(sign))
                .map(it -> it.substring(1) + "\n")
                .collect(Collectors.joining());
    }

    private static int run(List<String> lines, Path file) {
        Baton baton = Baton.run(
                "",
                Stream.of(lines.get(0).split(" "))
                        .skip(2)
                        .map(it -> it.equals("prep.baton") ? file : it)
                        .toArray());
        String output = baton.words().replace(file.toString(), "prep.baton");
        assertEquals("", baton.err());
        lines.stream()
                .skip(1)
                .forEach(line -> assertTrue(
                        output.contains(line.strip().replaceAll(" +", " ")), line + "\nis not in\n" + baton.out()));
        return baton.exit();
    }
}
