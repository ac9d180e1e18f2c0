package org.baton.training.question;

import java.util.Optional;
import org.baton.engine.trace.StepRef;
import org.baton.lang.BadInputException;

/**
 * What a question is about. In one run, a topic always gives the same question.
 *
 * @param after the last row that has been played when it is asked
 * @param flip for {@link Kind#FLIP}, as in {@code forwarding=direct}; else empty
 */
public record Topic(Kind kind, int after, String flip) {

    public static Topic at(Kind kind, int after) {
        return new Topic(kind, after, "");
    }

    /** Names it by its step and not by its row, so that the name outlasts small changes of the model. */
    public String place(Run run) {
        return flip.isEmpty() ? run.trace().refOf(after).toString() : flip;
    }

    /** The reverse of {@link #place}; empty if the run has no such step. */
    public static Optional<Topic> parse(Run run, Kind kind, String place) {
        if (kind == Kind.FLIP) {
            return Optional.of(new Topic(kind, run.trace().last().seq(), place));
        }
        try {
            return Optional.of(at(kind, run.trace().at(StepRef.parse(place)).seq()));
        } catch (BadInputException gone) {
            return Optional.empty();
        }
    }

    /** Empty if the run gives no fair question on it. The seed only shuffles the choices. */
    public Optional<Question> ask(Run run, long seed) {
        Draft draft = new Draft(run, this, seed);
        return switch (kind) {
            case NEXT -> NextMessage.ask(draft);
            case IE -> CarryingIe.ask(draft);
            case HOLDS -> NodeHolding.ask(draft);
            case PATH -> PacketWay.ask(draft);
            case ORDER -> Ordering.ask(draft);
            case FLIP -> OptionFlip.ask(draft);
            case RELEASE -> Releasing.ask(draft);
            case FAULT -> FaultSpotting.ask(draft);
            case WRITTEN -> Optional.empty();
        };
    }
}
