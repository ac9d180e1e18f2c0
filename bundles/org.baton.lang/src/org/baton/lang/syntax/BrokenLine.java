package org.baton.lang.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.baton.lang.Problem;
import org.baton.lang.Suggestions;
import org.baton.lang.Syntax;
import org.baton.lang.antlr.BatonParser;

/** Says what is wrong with a line that the parser could not read, in the author's terms. */
final class BrokenLine {

    private static final List<String> JOINING_WORDS = List.of(
            "when",
            "where",
            "otherwise",
            "over",
            "takes",
            "starts",
            "stops",
            "awaits",
            "holds",
            "played",
            "unless",
            "with",
            "else");
    private static final int LONGEST_SHOWN = 40;

    private final List<Token> line;
    private final Forms level;

    /** @param line its tokens, with those of any block that it opens, and the one that ends it */
    BrokenLine(List<Token> line, Forms level) {
        this.line = line;
        this.level = level;
    }

    /** @param expected what could have stood where {@code found} does, or nothing */
    Problem explain(Token found, String expected) {
        return strayUpTo(found).orElseGet(() -> explainByHead(found, expected));
    }

    /** For tokens that are only a part of a line, and so have no form to be shown. */
    Problem explainPhrase(Token found, String expected) {
        return strayUpTo(found)
                .orElseGet(() -> error(
                        found,
                        mismatch(found, expected) + advice(found, expected).orElse("")));
    }

    private Optional<Problem> strayUpTo(Token found) {
        return line.stream()
                .filter(it -> it.getType() == BatonParser.STRAY && it.getLine() <= found.getLine())
                .findFirst()
                .map(it -> error(it, stray(it.getText().charAt(0))));
    }

    private Problem explainByHead(Token found, String expected) {
        Token head = line.get(isStepNumber(line.get(0)) && line.size() > 2 ? 1 : 0);
        if (!level.byWord().containsKey(head.getText()) && found.getTokenIndex() <= head.getTokenIndex() + 2) {
            Optional<String> misplaced = misplaced(head).or(() -> mistyped(head));
            if (misplaced.isPresent()) {
                return error(head, misplaced.get());
            }
        }
        return error(found, mismatch(found, expected) + advice(found, expected).orElseGet(() -> form(head)));
    }

    private static String mismatch(Token found, String expected) {
        return expected.isEmpty()
                ? isEnd(found) ? "the line ends too early" : "did not expect " + shown(found) + " here"
                : "expected " + expected + (isEnd(found) ? " before the end of the line" : ", not " + shown(found));
    }

    private static String stray(char character) {
        return switch (character) {
            case '"' -> "this text has no closing quote; a text ends on the line where it starts";
            case '“', '”', '„', '‘', '’', '\'', '«', '»' -> "a text goes in straight double quotes, \"like this\"";
            case '<' -> "the name of an IE goes between < and >, and an arrow always points to the right";
            case '-', '>', '→', '–', '—' -> "an arrow is written ->, and a value with a sign goes in quotes";
            case '/', '*' -> "did not expect '" + character + "' here; a comment starts with #";
            case '&', '!' -> "conditions are joined with the words and, or and not";
            default ->
                character > ' ' && character < 127
                        ? "did not expect '" + character + "' here"
                        : String.format("did not expect the character U+%04X here", (int) character);
        };
    }

    private Optional<String> misplaced(Token head) {
        if (level == Forms.DETAIL
                && line.stream().limit(3).anyMatch(it -> it.getType() == Tokens.ARROW)
                && head.getType() != BatonParser.IE) {
            return Optional.of("a message belongs among the steps, not in the braces of another step");
        }
        if (level != Forms.DETAIL
                && (head.getType() == BatonParser.IE || head == line.get(0) && head.getType() == BatonParser.STRING)) {
            return Optional.of((head.getType() == BatonParser.IE ? "an IE" : "an explanation") + " belongs "
                    + Forms.DETAIL.home());
        }
        return Stream.of(Forms.STEP, Forms.DECLARATION, Forms.CLAIM, Forms.DETAIL)
                .filter(other -> other.byWord().containsKey(head.getText()))
                .findFirst()
                .map(other -> shown(head) + " belongs " + other.home());
    }

    private Optional<String> mistyped(Token head) {
        String word = head.getText();
        List<String> alike = level.byWord().keySet().stream()
                .filter(it -> word.length() > 2 && it.regionMatches(true, 0, word, 0, 1))
                .toList();
        return Optional.of(Suggestions.didYouMean(word, alike))
                .filter(hint -> !hint.isEmpty() && line.stream().limit(4).noneMatch(it -> it.getType() == Tokens.ARROW))
                .map(hint -> "no line starts with '" + word + "'" + hint);
    }

    private Optional<String> advice(Token found, String expected) {
        String word = found.getText();
        int index = line.indexOf(found);
        String before = index > 0 ? line.get(index - 1).getText() : "";
        if (Syntax.RESERVED.contains(word) && expected.equals("a name")) {
            return Optional.of("; that word is reserved");
        }
        if (word.matches("[0-9]+m?s")) {
            return Optional.of("; put a space before the unit");
        }
        if (word.equals(".") && index == 1 && isStepNumber(line.get(0))) {
            return Optional.of("; a step number has no dot after it");
        }
        if (word.equals("=") && before.equals("=")) {
            return Optional.of("; a comparison has one '='");
        }
        if (found.getType() == BatonParser.LABEL && word.matches("[0-9]+\\.[0-9.]+") && !before.isEmpty()) {
            return Optional.of("; put it in quotes");
        }
        boolean isWord = found.getType() == BatonParser.NAME && word.length() > 2 && expected.isEmpty();
        List<String> alike = JOINING_WORDS.stream()
                .filter(it -> isWord && it.regionMatches(true, 0, word, 0, 1))
                .toList();
        return Optional.of(Suggestions.didYouMean(word, alike)).filter(hint -> !hint.isEmpty());
    }

    private String form(Token head) {
        String form = level.byWord().getOrDefault(head.getText(), "");
        if (head.getType() == BatonParser.IE) {
            form = "<IE> = VALUE -> PLACE";
        } else if (form.isEmpty()) {
            form = switch (level) {
                case DETAIL -> "<IE> = VALUE  or  NAME = VALUE";
                case CLAIM -> String.join("  or  ", level.byWord().values());
                default ->
                    line.stream().limit(3).anyMatch(it -> it.getType() == Tokens.ARROW)
                            ? "1 FROM -> TO \"Message\""
                            : "1 FROM -> TO \"Message\"  or  1 NODE \"Action\"";
            };
        }
        return "; the form is: " + form;
    }

    private static boolean isStepNumber(Token token) {
        return token.getText().matches("[0-9@].*");
    }

    private static boolean isEnd(Token token) {
        return token.getType() == BatonParser.NL || token.getType() == Token.EOF;
    }

    private static String shown(Token token) {
        String text = token.getText();
        String start = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return token.getType() == BatonParser.STRING ? start : "'" + start + "'";
    }

    private static Problem error(Token token, String message) {
        return new Problem(Problem.Severity.ERROR, Tokens.place(token), message);
    }
}
