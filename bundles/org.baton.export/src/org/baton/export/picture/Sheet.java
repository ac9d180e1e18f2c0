package org.baton.export.picture;

import java.util.List;
import org.baton.diagram.Diagram;
import org.baton.diagram.Pages;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.shape.Picture;

/** A sheet of paper, of a PDF or in a printer, measured in points. */
public record Sheet(double width, double height) {
    public static final double MARGIN = 32;

    static final double POINTS_PER_PIXEL = 0.75;

    /** Gives labels of 8 points, unless the nodes' names need a wider diagram. */
    private static final double WANTED_SCALE = 2.0 / 3;

    /** The chart laid out for this width, and cut into pages. */
    public List<Picture> pages(Chart chart) {
        Diagram diagram = Diagram.of(chart, (int) ((width - 2 * MARGIN) / WANTED_SCALE));
        return Pages.of(diagram, (int) ((height - 2 * MARGIN) / scaleFor(diagram.width())));
    }

    /** The points to a pixel at which a picture fits inside the margins. */
    public double scaleOf(Picture page) {
        return Math.min(scaleFor(page.width()), (height - 2 * MARGIN) / page.height());
    }

    private double scaleFor(int pixelsAcross) {
        return Math.min(POINTS_PER_PIXEL, (width - 2 * MARGIN) / pixelsAcross);
    }
}
