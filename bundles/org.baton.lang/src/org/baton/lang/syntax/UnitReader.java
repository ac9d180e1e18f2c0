package org.baton.lang.syntax;

import java.util.Optional;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.baton.lang.antlr.BatonParser;
import org.baton.model.Unit;

/** Reads one text into a model, without looking at what it imports. */
public final class UnitReader {
    private UnitReader() {}

    /** @throws BadInputException with all the errors, if there are any */
    public static Unit read(String fileName, String text) {
        Problems problems = new Problems();
        Optional<Unit> unit = read(fileName, text, problems);
        problems.throwErrors();
        return unit.orElseThrow();
    }

    /** As much as can be read. It is empty only if there is an error. */
    public static Optional<Unit> read(String fileName, String text, Problems problems) {
        BatonParser parser = new BatonParser(new CommonTokenStream(new LineJoiner(new Chars(fileName, text))));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        try {
            return Optional.of(new UnitBuilder(parser.file(), problems).build());
        } catch (ParseCancellationException e) {
            Token token = ((RecognitionException) e.getCause()).getOffendingToken();
            problems.error(
                    Tokens.place(token), "did not expect '" + token.getText().replace("\n", "end of line") + "' here");
            return Optional.empty();
        }
    }
}
