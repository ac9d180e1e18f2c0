package org.baton.lang.syntax;

import java.util.Optional;
import org.antlr.v4.runtime.CommonTokenStream;
import org.baton.lang.BadInputException;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.baton.model.Unit;

/** Reads one text into a model, without looking at what it imports. */
public final class UnitReader {
    private UnitReader() {}

    /**
     * A model to play, without the comments.
     *
     * @throws BadInputException with all the errors, if there are any
     */
    public static Unit read(String fileName, String text) {
        return readOrThrow(fileName, text, false);
    }

    /** As {@link #read(String, String)}, but with the comments and the layout. */
    public static Unit readAll(String fileName, String text) {
        return readOrThrow(fileName, text, true);
    }

    private static Unit readOrThrow(String fileName, String text, boolean withLayout) {
        Problems problems = new Problems();
        Optional<Unit> unit = read(fileName, text, problems, withLayout);
        problems.throwErrors();
        return unit.orElseThrow();
    }

    /** As much as can be read. It is empty only if there is an error. */
    public static Optional<Unit> read(String fileName, String text, Problems problems) {
        return read(fileName, text, problems, true);
    }

    private static Optional<Unit> read(String fileName, String text, Problems problems, boolean withLayout) {
        try {
            checkSize(fileName, text);
            LineJoiner lexer = new LineJoiner(new Chars(fileName, text));
            CommonTokenStream tokens = new CommonTokenStream(lexer);
            Heading.check(tokens);
            LineRecovery recovery = new LineRecovery(tokens, problems);
            Optional<Unit> unit = recovery.parse(() -> new LineJoiner(new Chars(fileName, text)))
                    .map(file -> new UnitBuilder(file, problems).build());
            if (withLayout && !problems.hasErrors()) {
                new Comments(text, tokens.getTokens()).attach(lexer.comments(), unit.orElseThrow());
            }
            return unit;
        } catch (BadInputException e) {
            e.problems().forEach(problems::add);
            return Optional.empty();
        }
    }

    /** A text that may hold too many steps is first read without keeping any, so that refusing it takes no memory. */
    private static void checkSize(String fileName, String text) {
        if (text.length() > Limits.FILE_BYTES) {
            throw new BadInputException(new Location(fileName, 1, 1, 0, 0), Limits.FILE_TOO_LARGE);
        }
        int lines = 0;
        for (int i = 0; i < text.length(); i++) {
            lines += "\n\r;".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
        }
        if (lines > Limits.STEPS) {
            BoundedParser.count(new LineJoiner(new Chars(fileName, text)));
        }
    }
}
