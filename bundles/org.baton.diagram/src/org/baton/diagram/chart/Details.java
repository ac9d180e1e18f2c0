package org.baton.diagram.chart;

import java.util.List;

/**
 * What is written beside a step. What the view does not ask for is empty.
 *
 * @param condition when the step happens, if it was skipped or all branches are shown
 * @param notes always given, since a step that has any is marked
 */
public record Details(String condition, List<Item> ies, String explanation, List<Item> changes, List<String> notes) {
    public static final Details NONE = new Details("", List.of(), "", List.of(), List.of());

    /** An IE and its value, or a node and a change of its context. */
    public record Item(String name, String text, boolean inferred) {}
}
