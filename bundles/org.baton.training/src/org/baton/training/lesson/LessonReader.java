package org.baton.training.lesson;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.lang.BadInputException;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.baton.lang.Suggestions;

/** Splits a lesson's text into statements. Indentation, letter case and the kind of spaces make no difference. */
final class LessonReader {
    static final int MOST_STATEMENTS = 2_000;

    private static final String VERSION = "1";
    private static final Pattern HEADING = Pattern.compile("baton[ -]lesson:? ?(\\S+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern LABELLED = Pattern.compile("(\\p{L}[\\p{L} _-]{0,14}?) ?[:：](.*)");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v\\p{Cc}\uFEFF]+");

    private final String file;
    private final List<Statement> statements = new ArrayList<>();
    private final StringBuilder more = new StringBuilder();
    private boolean headed;
    private boolean gap;

    private LessonReader(String file) {
        this.file = file;
    }

    static List<Statement> read(String file, String text) {
        LessonReader reader = new LessonReader(file);
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            reader.line(SPACES.matcher(lines.next()).replaceAll(" ").strip(), ++number);
        }
        if (!reader.headed) {
            throw new BadInputException(file + ": the file is empty; a lesson begins with 'baton-lesson 1'");
        }
        reader.endStatement();
        return List.copyOf(reader.statements);
    }

    private void line(String line, int number) {
        Location place = new Location(file, number, 1, 0, 0);
        if (line.isEmpty()) {
            gap = true;
        } else if (!line.startsWith("#")) {
            if (headed) {
                content(line, place);
            } else {
                heading(line, place);
            }
            gap = false;
        }
    }

    private void heading(String line, Location place) {
        Matcher heading = HEADING.matcher(line);
        if (!heading.matches()) {
            throw new BadInputException(place, "this is not a lesson, which begins with 'baton-lesson 1'");
        }
        if (!heading.group(1).equals(VERSION)) {
            throw new BadInputException(
                    place, "this Baton reads lessons of format " + VERSION + ", not " + heading.group(1));
        }
        headed = true;
    }

    private void content(String line, Location place) {
        Matcher labelled = LABELLED.matcher(line);
        String label = labelled.matches() ? labelled.group(1) : "";
        Optional<Keyword> keyword = Keyword.of(label);
        if (keyword.isPresent()) {
            if (statements.size() == MOST_STATEMENTS) {
                throw new BadInputException(place, "the lesson passes the limit of 2,000 keywords");
            }
            endStatement();
            statements.add(new Statement(keyword.get(), labelled.group(2).strip(), "", place));
            return;
        }
        boolean takesText = !statements.isEmpty()
                && statements.get(statements.size() - 1).keyword().takesText();
        // Text may well begin with "Note:", so there a word must be much like a keyword to count as a slip.
        List<String> near = Keyword.words().stream()
                .filter(word -> !takesText || label.length() > 3 && word.regionMatches(true, 0, label, 0, 1))
                .toList();
        String hint = Suggestions.didYouMean(label, near);
        if (!label.isEmpty() && (!hint.isEmpty() || !takesText)) {
            throw new BadInputException(place, "unknown keyword '" + label + "'" + hint);
        }
        if (!takesText) {
            throw new BadInputException(place, "this text belongs to nothing; put a 'stop:' above it");
        }
        more.append(more.isEmpty() ? "" : gap ? "\n" : " ").append(line);
        if (more.length() > Limits.TEXT_LENGTH) {
            throw new BadInputException(place, "this text passes the limit of 10,000 characters");
        }
    }

    private void endStatement() {
        if (!more.isEmpty()) {
            Statement last = statements.remove(statements.size() - 1);
            statements.add(new Statement(last.keyword(), last.value(), more.toString(), last.place()));
            more.setLength(0);
        }
    }
}
