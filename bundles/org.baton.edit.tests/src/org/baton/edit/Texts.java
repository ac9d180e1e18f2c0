package org.baton.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Spot;
import org.baton.edit.form.Form;
import org.baton.model.Node;
import org.eclipse.emf.ecore.EObject;

/** Small files to edit, and ways to point into them. */
public final class Texts {
    public static final String HEAD =
            """
            baton 1
            procedure attach "Attach"

            flow option outcome = success | reject

            node ue:  UE  "UE"   # the phone
            node mme: MME "MME"
            node sgw: S-GW

            """;

    private Texts() {}

    public static Source source(String text) {
        Source source = new Source("test.baton", null, text);
        source.analysis().orThrow();
        return source;
    }

    public static Source steps(String steps) {
        return source(HEAD + steps);
    }

    /** The element in which this piece of the text starts. */
    @SuppressWarnings("unchecked")
    public static <T extends EObject> T at(Source source, String piece) {
        assertTrue(source.text().contains(piece), piece);
        return (T) source.elementAt(source.text().indexOf(piece));
    }

    public static Node node(Source source, String id) {
        return Elements.nodeAt(source.program().root(), id);
    }

    public static Gap gap(Source source, Gap.Side side, String piece) {
        return new Gap(Spot.of(at(source, piece)), side);
    }

    public static void assertSteps(String expected, Change change) {
        assertEquals(HEAD + expected, change.result().text());
    }

    public static String focused(Change change) {
        return Captions.of(change.result().elementAt(change.focus()));
    }

    public static Change answer(Form form, String... answers) {
        return (Change) form.answer().apply(List.of(answers));
    }
}
