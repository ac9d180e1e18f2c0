package org.baton.diagram.chart;

/** What a diagram can show besides its steps. */
public enum Show {
    IES,
    EXPLANATIONS,
    /** What each step changes in the nodes' contexts. */
    CHANGES,
    /** In a run, the steps that a condition skipped. */
    SKIPPED,
    /** With all branches, a fragment's steps in place of its {@code use}, and a routine's inside its {@code call}. */
    INLINED,
    /** For an editor, with all branches: each {@code use} as a frame around its steps, and room to add more. */
    EDITING,
    /** For a file: the title above the diagram, and the text of the notes below it. */
    CAPTION,
    /** For the screen: a row for the start, and a triangle on what can be folded. */
    CONTROLS
}
