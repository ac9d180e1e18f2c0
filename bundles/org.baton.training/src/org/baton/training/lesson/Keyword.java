package org.baton.training.lesson;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.lang.CsvTable;

/** What a line of a lesson can begin with, before a colon. */
enum Keyword {
    TITLE,
    ABOUT,
    PROCEDURE,
    SCENARIO,
    SET,
    CANCEL_AFTER,
    LOSE,
    LOSE_ONCE,
    STOP,
    ASK,
    QUESTION,
    RIGHT,
    WRONG,
    WHY;

    private static final Map<String, Keyword> BY_WORD =
            Stream.of(values()).collect(Collectors.toMap(it -> CsvTable.key(it.word()), it -> it));

    static Optional<Keyword> of(String typed) {
        return Optional.ofNullable(BY_WORD.get(CsvTable.key(typed)));
    }

    static List<String> words() {
        return Stream.of(values()).map(Keyword::word).toList();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether more lines of text may follow its own. */
    boolean takesText() {
        return switch (this) {
            case TITLE, ABOUT, STOP, QUESTION, RIGHT, WRONG, WHY -> true;
            default -> false;
        };
    }
}
