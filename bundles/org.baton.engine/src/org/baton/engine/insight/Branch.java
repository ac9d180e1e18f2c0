package org.baton.engine.insight;

import org.baton.engine.Scenario;

/**
 * Something else that can happen at a row.
 *
 * @param label a few words for a menu
 * @param scenario the one in which it does happen
 */
public record Branch(Kind kind, String label, Scenario scenario) {
    public enum Kind {
        OUTCOME,
        OPTION,
        CANCEL,
        LOSS
    }
}
