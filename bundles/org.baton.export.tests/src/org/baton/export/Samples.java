package org.baton.export;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baton.catalog.Catalog;
import org.baton.diagram.chart.Show;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.lang.Program;

/** What the export tests export. */
public final class Samples {
    /** Labels that break the files of other tools, or lose text in them. None is long enough to be wrapped. */
    public static final List<String> AWKWARD = List.of(
            "semi; colon;",
            "hash #1 #35; x",
            "say \"hi\" and 'ho'",
            "{braces} {{b}} }",
            "back\\slash \\n \\t \\",
            "\\\"q\\b",
            "a<b && c>d &amp;",
            "<b>x</b> <br/> <&y>",
            "</script><!-- x",
            "déjà vu Ü ß ł",
            "K′ASME → x",
            "**b** //i// __u__ --s--",
            "[[link]] [x] ~t~ ^u",
            "100% %%c %date()",
            "$x $$y$$ $f(1)",
            "/' c '/ /* d */",
            "a: b, c | d @e `f`",
            "end",
            "=1+1",
            "wrap: it",
            "style a:b; c",
            "classDef a:#1",
            "¶ß",
            "!include x",
            "* star",
            "@enduml");

    /** The labels of nodes whose ids are keywords, or are alike but for their signs. */
    public static final List<String> NODES = List.of("S-GW", "end", "a \"b\"; #c", "Nœud <&>");

    private static final String TITLE = ": T <1> & \"2\"; #3 \\";

    private Samples() {}

    public static Program load(String body) {
        return Catalog.shipped().loader().load("test.baton", "baton 1\n" + body);
    }

    public static Export run(Program program) {
        return Export.of(Executor.run(program, Scenario.DEFAULT));
    }

    public static Export handover() {
        return run(Catalog.shipped().procedure("s1-handover"));
    }

    public static Export detailed(Export export) {
        return export.showing(
                export.subject(),
                export.view().with(Show.IES, true).with(Show.EXPLANATIONS, true).with(Show.CHANGES, true));
    }

    public static Export allBranches(Export export) {
        return export.showing(Export.Subject.ALL_BRANCHES, export.view());
    }

    /** So many messages between two nodes. */
    public static Export messages(int count) {
        return run(load("procedure many\nnode a\nnode b\n" + "a -> b \"Ping\"\n".repeat(count - 1)
                + "b -> a \"The very last\"\n"));
    }

    /** Each awkward label is a message's name, an explanation, an action's name and part of a condition. */
    public static Export awkward() {
        StringBuilder text = new StringBuilder("procedure awkward " + quoted(TITLE) + "\n");
        List<String> ids = List.of("s-gw", "end", "s_gw", "note");
        for (int i = 0; i < ids.size(); i++) {
            text.append("node " + ids.get(i) + " " + quoted(NODES.get(i)) + "\n");
        }
        for (String label : AWKWARD) {
            text.append("1 s-gw -> end " + quoted(label) + " { " + quoted(label) + " }\n");
            text.append("if " + quoted(label) + " != s-gw:config.address { 2 s_gw " + quoted(label) + " }\n");
        }
        return detailed(run(load(text + "3 end -> s_gw -> note \"Relayed\"\n4 note -> note \"To itself\"\n")));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Every awkward label and node must be there, whatever became of the spaces. */
    public static void assertKeepsAwkwardText(String readBack) {
        String text = squeezed(readBack);
        assertAll(Stream.of(
                        AWKWARD.stream().map(it -> "1" + it),
                        AWKWARD.stream().map(it -> "2" + it),
                        NODES.stream(),
                        Stream.of(TITLE))
                .flatMap(it -> it)
                .map(label -> () -> assertTrue(text.contains(squeezed(label)), "lost: " + label)));
        for (String label : AWKWARD) {
            assertTrue(text.split(Pattern.quote(squeezed(label)), -1).length > 3, "lost as an explanation: " + label);
        }
    }

    /** Without spaces, invisible joiners, and the dot that the diagram languages put after a step's number. */
    public static String squeezed(String text) {
        return text.replaceAll("(?<=\\w)\\.(?=\\s)|[\\s\\u00a0\\u2060]", "");
    }

    public static byte[] bytes(Export export, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Exporter.write(export, format, out, warning -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static String text(Export export, Format format) {
        return new String(bytes(export, format), StandardCharsets.UTF_8);
    }

    public static Path save(Export export, Format format, Path folder, String stem) {
        Path file = folder.resolve(format.nameFor(stem));
        Exporter.save(export, format, file, warning -> {});
        return file;
    }
}
