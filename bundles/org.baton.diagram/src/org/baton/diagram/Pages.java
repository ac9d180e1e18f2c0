package org.baton.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Shape;

/** Cuts a diagram into pages, for a PDF or a printer. Each page has the nodes' headers, and no step is cut in two. */
public final class Pages {
    private static final int FOOTER = 22;

    private final Diagram diagram;
    /** Where each page starts in the diagram, and then where the last one ends. */
    private final List<Integer> cuts = new ArrayList<>(List.of(0));

    private final List<List<Shape>> pages = new ArrayList<>();

    private Pages(Diagram diagram) {
        this.diagram = diagram;
    }

    /** Pictures of this height. One comes out higher only if a single step is, and must then be scaled down. */
    public static List<Picture> of(Diagram diagram, int height) {
        Pages pages = new Pages(diagram);
        pages.cut(height - FOOTER);
        pages.fill();
        return IntStream.range(0, pages.pages.size())
                .mapToObj(page -> pages.picture(page, height))
                .toList();
    }

    private void cut(int room) {
        List<Integer> ends = new ArrayList<>(diagram.breaks());
        ends.add(diagram.height());
        int previous = 0;
        for (int end : ends) {
            int page = cuts.size() - 1;
            if (end + shift(page) > room && previous > cuts.get(page)) {
                cuts.add(previous);
            }
            previous = end;
        }
        cuts.add(diagram.height());
    }

    /** From a height in the diagram to that on the page. */
    private double shift(int page) {
        return (page > 0 ? diagram.headerStrip().height() : 0) - cuts.get(page);
    }

    private void fill() {
        for (int page = 0; page + 1 < cuts.size(); page++) {
            pages.add(new ArrayList<>());
        }
        for (Shape shape : diagram.picture().shapes()) {
            Bounds bounds = shape.bounds();
            // A pen's width may reach over a cut, and must not leave a sliver on the other page.
            double slack = Math.min(2, bounds.height() / 2);
            int first = pageAt(bounds.y() + slack);
            int last = Math.max(first, pageAt(bounds.bottom() - slack));
            for (int page = first; page <= last; page++) {
                double top = page == first ? Double.NEGATIVE_INFINITY : cuts.get(page);
                double bottom = page == last ? Double.POSITIVE_INFINITY : cuts.get(page + 1);
                shape.paint(new Slice(top, bottom, shift(page), pages.get(page)));
            }
        }
    }

    private int pageAt(double y) {
        int found = Collections.binarySearch(cuts, (int) y);
        return Math.max(0, Math.min(pages.size() - 1, found >= 0 ? found : -found - 2));
    }

    private Picture picture(int page, int height) {
        List<Shape> shapes = new ArrayList<>();
        if (page > 0) {
            Bounds strip = diagram.headerStrip();
            Slice top = new Slice(strip.y(), strip.bottom(), -strip.y(), shapes);
            diagram.lifelines().forEach(line -> line.shapes().forEach(shape -> shape.paint(top)));
            diagram.headers().forEach(header -> header.shapes().forEach(shape -> shape.paint(top)));
        }
        shapes.addAll(pages.get(page));
        int whole = Math.max(height, (int) (cuts.get(page + 1) + shift(page)) + FOOTER);
        if (pages.size() > 1) {
            String footer = "Page " + (page + 1) + " of " + pages.size();
            shapes.add(new Shape.Text(
                    footer, (diagram.width() - Styles.DETAIL.width(footer)) / 2, whole - 4, Styles.DETAIL));
        }
        return new Picture(diagram.chart().title(), diagram.width(), whole, List.copyOf(shapes));
    }
}
