package org.baton.cli;

import java.io.IOException;

/** One command, whose flags picocli fills in. Each is listed in {@link Commands}. */
interface Subcommand {
    /** @throws org.baton.lang.BadInputException for a user's mistake */
    Exit run(Console console) throws IOException;
}
