package org.baton.diagram.chart;

import java.util.List;
import java.util.Set;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.RowKind;
import org.baton.model.Step;
import org.baton.model.TimerStep;
import org.baton.model.TimerVerb;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One row of a diagram.
 *
 * @param number the specification's number of the step; may be empty
 * @param nodes the ids of the nodes that it passes, in order; one for an action or a timer
 * @param seq the row of the trace, or {@link #NO_ROW} for a skipped step and with all branches
 * @param source the step of the model; none for the start, a stall and a folded phase
 */
public record Event(
        Kind kind,
        String number,
        String name,
        List<String> nodes,
        Link link,
        Set<Trait> traits,
        Details details,
        int seq,
        @Nullable Step source,
        Remark remark)
        implements Entry {
    public static final int NO_ROW = -1;

    /**
     * Words after the name that are not the model's, such as a frame number.
     *
     * @param alarming whether the whole row is drawn as a fault
     */
    public record Remark(String text, boolean alarming) {
        public static final Remark NONE = new Remark("", false);
    }

    public Event(
            Kind kind,
            String number,
            String name,
            List<String> nodes,
            Link link,
            Set<Trait> traits,
            Details details,
            int seq,
            @Nullable Step source) {
        this(kind, number, name, nodes, link, traits, details, seq, source, Remark.NONE);
    }

    public enum Kind {
        START,
        MESSAGE,
        ACTION,
        DATA,
        TIMER_START,
        TIMER_STOP,
        TIMER_EXPIRY,
        /** Heads the frame of a call, or stands for a call or a {@code use} whose steps are not shown. */
        CALL,
        /** Stands for the steps of a folded phase; its {@code seq} is that of the first. */
        FOLD,
        /** With all branches: {@code stop}, {@code cancel} and the marks of the cancel window. */
        CONTROL,
        STALL;

        static Kind of(RowKind row, @Nullable Step source) {
            return switch (row) {
                case START -> START;
                case MESSAGE -> MESSAGE;
                case ACTION -> ACTION;
                case DATA -> DATA;
                case TIMER -> source instanceof TimerStep step ? of(step.getVerb()) : TIMER_EXPIRY;
                case CALL -> CALL;
                case STALL -> STALL;
            };
        }

        private static Kind of(TimerVerb verb) {
            return verb == TimerVerb.START ? TIMER_START : verb == TimerVerb.STOP ? TIMER_STOP : TIMER_EXPIRY;
        }
    }

    public enum Trait {
        LOST,
        INFERRED,
        SKIPPED
    }

    /** What carries a message. Either part may be empty. */
    public record Link(String interfaceName, String protocol) {
        public static final Link NONE = new Link("", "");

        static Link of(Route route) {
            return new Link(route.interfaceName(), route.protocol());
        }
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    Event named(String other) {
        return new Event(kind, number, other, nodes, link, traits, details, seq, source);
    }

    Event along(List<String> others) {
        return new Event(kind, number, name, others, link, traits, details, seq, source, remark);
    }

    public Event with(Remark other) {
        return new Event(kind, number, name, nodes, link, traits, details, seq, source, other);
    }
}
