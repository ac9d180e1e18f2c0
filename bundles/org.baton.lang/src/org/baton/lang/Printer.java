package org.baton.lang;

import org.baton.lang.print.Mismatch;
import org.baton.lang.print.UnitPrinter;
import org.baton.lang.syntax.UnitReader;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/** Writes a model as text. Reading that text gives the same model, comments included. */
public final class Printer {
    private Printer() {}

    /**
     * A whole file, or one element or expression. The text of a part can take the place that its {@link Location}
     * spans: it has no line break at its end, and of the comments only those inside it.
     */
    public static String print(EObject object) {
        return print(object, 0);
    }

    /** @param indent that of the line on which the text will start; its further lines get it too */
    public static String print(EObject object, int indent) {
        return UnitPrinter.print(object, indent);
    }

    /**
     * The text laid out afresh. It need not pass the static checks, and its imports need not be there.
     *
     * @throws BadInputException if it cannot be read
     */
    public static String format(String fileName, String text) {
        Unit unit = UnitReader.readAll(fileName, text);
        String formatted = print(unit);
        if (Mismatch.between(unit, UnitReader.read(fileName, formatted)).isPresent()) {
            throw new IllegalStateException("formatting would change the meaning of " + fileName);
        }
        return formatted;
    }
}
