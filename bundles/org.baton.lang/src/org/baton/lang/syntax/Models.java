package org.baton.lang.syntax;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.baton.model.BatonFactory;
import org.eclipse.emf.ecore.util.InternalEList;

/** What the builders share. */
public final class Models {
    static final BatonFactory NEW = BatonFactory.eINSTANCE;

    private Models() {}

    /** Adds a new element without EMF's search for it in the list, which would make long lists quadratic. */
    public static <T> void append(List<T> list, T element) {
        ((InternalEList<T>) list).addUnique(element);
    }

    /** Whether the line was read. One with an error has been reported, and is left out of the model. */
    static boolean isSound(ParserRuleContext line) {
        return line.exception == null;
    }
}
