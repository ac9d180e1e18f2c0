package org.baton.edit.text;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.model.Unit;

/** Finds the place for a new line at the top level of a file. */
public final class Declarations {
    /** In the usual order of a file. */
    public enum Kind {
        IMPORT("imports"),
        TERM("dictionary"),
        OPTION("options"),
        CONSTRAINT("constraints"),
        SETTING("settings"),
        TIMER("timers"),
        SCENARIO("scenarios"),
        OMISSION("omissions"),
        NODE("nodes"),
        DEFINITION("definitions"),
        START("start"),
        FRAGMENT("fragments"),
        STEP("steps"),
        HANDLER("handlers"),
        EXPECTATION("expectations");

        private final String feature;

        Kind(String feature) {
            this.feature = feature;
        }
    }

    private Declarations() {}

    /** After the last of its kind; else, set off by an empty line, after the kind that usually comes before. */
    public static Rewrite add(Rewrite rewrite, Kind kind, String text) {
        Source source = rewrite.source();
        for (int i = kind.ordinal(); i >= 0; i--) {
            Optional<Span> last = last(source, Kind.values()[i]);
            if (last.isPresent()) {
                new Statement(source, last.get()).addAfter(rewrite, i == kind.ordinal() ? text : "\n" + text);
                return rewrite.focusOnLast();
            }
        }
        new Statement(source, new Facts(source, source.program().root()).heading()).addAfter(rewrite, "\n" + text);
        return rewrite.focusOnLast();
    }

    private static Optional<Span> last(Source source, Kind kind) {
        Unit unit = source.program().root();
        if (kind == Kind.START) {
            return Block.after(source, unit, "start")
                    .map(block -> Span.of(block.open()).through(Span.of(block.close())));
        }
        return unit.eContents().stream()
                .filter(part -> part.eContainmentFeature().getName().equals(kind.feature))
                .flatMap(part -> kind == Kind.TERM ? part.eContents().stream() : Stream.of(part))
                .map(Span::of)
                .max(Comparator.comparingInt(Span::start));
    }
}
