package org.baton.lang;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.baton.lang.antlr.BatonLexer;
import org.baton.lang.syntax.PhraseReader;
import org.baton.model.Effect;
import org.baton.model.Expression;
import org.baton.model.Node;

/** The words and phrases of the language, for those who take them one at a time. */
public final class Syntax {
    public static final Set<String> RESERVED = Set.of(
            "if",
            "then",
            "else",
            "when",
            "where",
            "of",
            "and",
            "or",
            "not",
            "is",
            "new",
            "otherwise",
            "with",
            "unless");

    private static final Pattern STEP_NAME = Pattern.compile("(?:([^/#]+)/)?([^/#]+)(?:#([1-9][0-9]{0,6}))?");

    private Syntax() {}

    /**
     * Splits {@code execution/19#2} into its phase, number and row, of which only the number is needed.
     *
     * @throws BadInputException if it has another form
     */
    public static MatchResult stepName(String text) {
        Matcher parts = STEP_NAME.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(
                    "'" + text + "' is not a step; write phase/number, as in preparation/5a or execution/19#2");
        }
        return parts;
    }

    /**
     * Reads what a user types as a condition or a value. Only its form and its nodes are checked.
     *
     * @param nodes those that it may name
     * @throws BadInputException with places counted within the text
     */
    public static Expression expression(String text, List<Node> nodes) {
        return new PhraseReader(text, nodes).expression();
    }

    /** As {@link #expression}, for effects on lines of their own or with semicolons between them. */
    public static List<Effect> effects(String text, List<Node> nodes) {
        return new PhraseReader(text, nodes).effects();
    }

    /** Whether it can be the id of a node, an option, a fragment and so on. */
    public static boolean isName(String text) {
        int type = tokenType(text);
        boolean keyword = type > 0 && type < BatonLexer.NUMBER && Character.isLetter(text.charAt(0));
        return type == BatonLexer.NAME || type == BatonLexer.LABEL || keyword && !RESERVED.contains(text);
    }

    /** Whether it can be the number of a step in a procedure, such as {@code 5a} or {@code A.3}. */
    public static boolean isStepNumber(String text) {
        return tokenType(text) == BatonLexer.NUMBER || tokenType(text) == BatonLexer.LABEL;
    }

    /** Whether it can be the value of an option. */
    public static boolean isWord(String text) {
        return isName(text) || tokenType(text) == BatonLexer.NUMBER;
    }

    /**
     * An id made from any text: {@code Source eNB} gives {@code source-enb}.
     *
     * @param prefix put in front if the text alone gives none, as {@code 5GC} does not
     */
    public static String nameFrom(String text, String prefix) {
        String name = text.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return Stream.of(name, prefix + "-" + name)
                .filter(it -> isName(it) && !isStepNumber(it))
                .findFirst()
                .orElse(prefix);
    }

    /** Why a file of this format version is refused. */
    public static String otherVersion(String version) {
        return "this file has format version " + version + ", and this Baton reads only version 1; use a newer Baton";
    }

    private static int tokenType(String text) {
        Token token = new BatonLexer(CharStreams.fromString(text)).nextToken();
        return token.getText().equals(text) ? token.getType() : Token.INVALID_TYPE;
    }
}
