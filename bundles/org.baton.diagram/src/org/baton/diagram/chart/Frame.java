package org.baton.diagram.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Steps that belong together.
 *
 * @param sections one for each alternative or parallel branch; else just one
 * @param foldKey its name in {@link View#folded}: a phase's name, or a call's {@code phase/number}; else empty
 * @param source the element of the model; a run's phases have none
 */
public record Frame(Kind kind, List<Section> sections, String foldKey, @Nullable EObject source) implements Entry {
    public enum Kind {
        PHASE(""),
        FAILURE_PHASE(""),
        /** Its first entry is the calling step. */
        CALL("call"),
        /** Only for an editor: the steps that a fragment puts in place. */
        USE("use"),
        ALT("alt"),
        OPT("opt"),
        LOOP("loop"),
        PAR("par"),
        /** What happens on a cancel, or when a timer expires. */
        HANDLER("break");

        private final String keyword;

        Kind(String keyword) {
            this.keyword = keyword;
        }

        /** What the frame's corner says. */
        public String keyword() {
            return keyword;
        }
    }

    /**
     * @param label a phase's name or a condition; may be empty
     * @param source the element of the model that holds the steps
     */
    public record Section(String label, List<Entry> entries, @Nullable EObject source) {
        public Section {
            entries = List.copyOf(entries);
        }
    }

    static Frame of(Kind kind, String label, List<Entry> entries, String foldKey, @Nullable EObject source) {
        return new Frame(kind, List.of(new Section(label, entries, source)), foldKey, source);
    }

    /** With the entries of each section replaced, in order. */
    Frame map(UnaryOperator<List<Entry>> change) {
        List<Section> changed = new ArrayList<>();
        for (Section section : sections) {
            changed.add(new Section(section.label(), change.apply(section.entries()), section.source()));
        }
        return new Frame(kind, List.copyOf(changed), foldKey, source);
    }

    public boolean isPhase() {
        return kind == Kind.PHASE || kind == Kind.FAILURE_PHASE;
    }
}
