package org.baton.capture;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.baton.capture.wire.Cause;
import org.baton.capture.wire.Observed;
import org.baton.lang.Titles;

/** Puts a verdict into words. */
record Reasons(Fit fit, List<Observed> messages) {
    String ofVerdict() {
        return switch (fit.verdict) {
            case CONFORMS -> cause();
            case DEVIATES -> of(fit.deviation.orElseThrow());
            case INCOMPLETE ->
                fit.beforeStart.isEmpty()
                        ? "still awaited: " + steps(fit.next(fit.alignment.awaited(), fit.alignment.awaited()))
                        : "the capture begins too late to show " + steps(fit.next(fit.beforeStart, fit.beforeStart));
        };
    }

    /** The first that a failure branch gives is the one that the others follow from. */
    private String cause() {
        for (int mark = 0; mark < messages.size(); mark++) {
            Observed message = messages.get(mark);
            Cause cause = message.cause();
            boolean failing = fit.step(mark) >= 0
                    && fit.flow.messages().get(fit.step(mark)).failure();
            if (failing && !cause.text().isEmpty() && cause.result() != Cause.Result.ACCEPTED) {
                return "cause " + cause.text() + " (frame " + message.frame() + ", " + message.signal() + ")";
            }
        }
        return "";
    }

    private String of(Fit.Deviation deviation) {
        Observed message = messages.get(deviation.mark());
        String what = "frame " + message.frame() + ": " + message.signal() + " from " + message.from() + " to "
                + message.to();
        return what
                + switch (deviation.kind()) {
                    case TOO_EARLY -> " comes too early; expected first " + steps(deviation.instead());
                    case UNEXPECTED ->
                        deviation.instead().isEmpty()
                                ? " is not in "
                                        + (Titles.citation(fit.program.procedure()) + " "
                                                        + fit.program
                                                                .procedure()
                                                                .getName())
                                                .strip()
                                : " is not expected; expected " + steps(deviation.instead());
                    case WRONG_CAUSE -> wrongCause(message, fit.flow.messages().get(fit.step(deviation.mark())));
                };
    }

    private static String wrongCause(Observed message, Expected expected) {
        return " has the cause " + message.cause().text() + "; expected it to "
                + (expected.result() == Cause.Result.ACCEPTED ? "accept " : "refuse ") + place(expected);
    }

    private String steps(BitSet which) {
        return which.stream()
                .mapToObj(fit.flow.messages()::get)
                .map(it -> it.signal() + " from " + fit.flow.node(it.from()).id() + " to "
                        + fit.flow.node(it.to()).id() + " " + place(it))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String place(Expected step) {
        return "(" + (step.citation().isEmpty() ? "" : step.citation() + ", ") + "step " + step.step() + ")";
    }
}
