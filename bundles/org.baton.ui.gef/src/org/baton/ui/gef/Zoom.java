package org.baton.ui.gef;

import java.util.Arrays;

/** How large a diagram is drawn: at a chosen scale, or at whichever shows its whole width. */
public record Zoom(boolean fitted, double scale) {

    static final double LEAST = 0.1;

    private static final double[] STEPS = {0.25, 0.33, 0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3};
    private static final double SAME = 0.01;

    public static final Zoom FIT = new Zoom(true, 1);

    public Zoom {
        scale = scale > LEAST ? Math.min(scale, STEPS[STEPS.length - 1]) : LEAST;
    }

    public Zoom in() {
        return new Zoom(
                false,
                Arrays.stream(STEPS).filter(step -> step > scale + SAME).min().orElse(scale));
    }

    public Zoom out() {
        return new Zoom(
                false,
                Arrays.stream(STEPS).filter(step -> step < scale - SAME).max().orElse(scale));
    }
}
