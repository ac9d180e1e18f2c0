package org.baton.lang.syntax;

import java.util.List;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.baton.lang.BadInputException;
import org.baton.lang.Syntax;
import org.baton.lang.antlr.BatonParser;

/** Checks the first two lines, without which the rest means nothing. */
final class Heading {
    private static final Pattern NEWER = Pattern.compile("[2-9][0-9.]*|1[0-9.]+");

    private Heading() {}

    static void check(TokenStream tokens) {
        int at = skipBreaks(tokens, 1);
        if (!tokens.LT(at).getText().equals("baton")) {
            throw error(tokens.LT(at), "a .baton file starts with the line 'baton 1'");
        }
        Token version = tokens.LT(at + 1);
        if (NEWER.matcher(version.getText()).matches()) {
            throw error(version, Syntax.otherVersion(version.getText()));
        }
        if (!version.getText().equals("1") || tokens.LA(at + 2) != BatonParser.NL && tokens.LA(at + 2) != Token.EOF) {
            throw error(tokens.LT(at), "a .baton file starts with the line 'baton 1'");
        }
        Token kind = tokens.LT(skipBreaks(tokens, at + 2));
        if (!List.of("procedure", "library").contains(kind.getText())) {
            throw error(kind, "the next line says what the file is: procedure ID \"Title\", or library ID \"Title\"");
        }
    }

    private static int skipBreaks(TokenStream tokens, int from) {
        int at = from;
        while (tokens.LA(at) == BatonParser.NL) {
            at++;
        }
        return at;
    }

    private static BadInputException error(Token token, String message) {
        return new BadInputException(Tokens.place(token), message);
    }
}
