package org.baton.lang;

import java.util.Objects;
import org.baton.model.Procedure;
import org.baton.model.Titled;

/** What a reader is shown for a declaration, in place of its id. */
public final class Titles {
    private Titles() {}

    /** Its title, or its name if it has none. */
    public static String of(Titled titled) {
        return Objects.toString(titled.getTitle(), titled.getName());
    }

    /** As in {@code TS 23.401 5.5.1.2.2}; empty if the procedure cites nothing. */
    public static String citation(Procedure procedure) {
        return (Objects.toString(procedure.getSpecification(), "") + " " + Objects.toString(procedure.getClause(), ""))
                .strip();
    }
}
