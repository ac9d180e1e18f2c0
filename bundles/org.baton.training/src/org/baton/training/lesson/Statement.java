package org.baton.training.lesson;

import org.baton.lang.BadInputException;
import org.baton.lang.Location;

/**
 * A keyword of a lesson with what follows it.
 *
 * @param value the rest of its line
 * @param more the lines below, joined; a line break parts paragraphs
 */
record Statement(Keyword keyword, String value, String more, Location place) {

    String text() {
        return (value + " " + more).strip();
    }

    BadInputException error(String message) {
        return new BadInputException(place, message);
    }
}
