package org.baton.diagram;

import org.eclipse.jdt.annotation.Nullable;

/** The stretch of the page's width that a row may use. */
record Lane(int left, int right) {
    int width() {
        return right - left;
    }

    Lane union(@Nullable Lane other) {
        return other == null ? this : new Lane(Math.min(left, other.left), Math.max(right, other.right));
    }

    Lane inset(int by) {
        return new Lane(left + by, right - by);
    }

    /** The left edge nearest to the wanted one at which something of this width is inside. */
    int fit(double wantedLeft, double width) {
        return (int) Math.max(left, Math.min(wantedLeft, right - width));
    }

    int centre(double middle, double width) {
        return fit(middle - width / 2, width);
    }
}
