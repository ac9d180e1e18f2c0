package org.baton.engine.verify;

import org.baton.engine.Scenario;
import org.baton.engine.trace.Rule;

/**
 * One finding, over all the scenarios that show it.
 *
 * @param status {@code KNOWN} or {@code ERROR}
 * @param scenarios how many show it; 0 if it is about the model as a whole
 * @param example the smallest scenario that shows it
 * @param seq the row of the example's run at which it shows
 */
public record Breach(
        Status status, Rule rule, String subject, long scenarios, Scenario example, int seq, String detail) {
    static Breach ofModel(Rule rule, String subject, String detail) {
        return new Breach(Status.ERROR, rule, subject, 0, Scenario.DEFAULT, 0, detail);
    }
}
