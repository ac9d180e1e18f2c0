package org.baton.engine;

import java.util.Collection;
import org.baton.lang.BadInputException;
import org.baton.lang.Suggestions;

/** Matches a name that a user typed against those that exist. */
public final class Names {
    private static final int MOST_LISTED = 30;

    private Names() {}

    /**
     * The name as it is spelled among the known ones; letter case and outer spaces do not matter.
     *
     * @param what the kind of name, for the message
     * @throws BadInputException if there is none
     */
    public static String pick(String typed, Collection<String> known, String what) {
        if (known.contains(typed)) {
            return typed;
        }
        for (String name : known) {
            if (name.equalsIgnoreCase(typed.strip())) {
                return name;
            }
        }
        String hint = Suggestions.didYouMean(typed, known);
        if (hint.isEmpty() && known.size() <= MOST_LISTED) {
            hint = known.isEmpty() ? "; there are none" : "; choose from " + String.join(", ", known);
        }
        throw new BadInputException("unknown " + what + " '" + typed + "'" + hint);
    }
}
