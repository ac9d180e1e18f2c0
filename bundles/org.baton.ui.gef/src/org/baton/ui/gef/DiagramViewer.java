package org.baton.ui.gef;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baton.diagram.Diagram;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Viewport;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * A sequence diagram on the screen, laid out for the width that it has. It knows nothing of runs: its user says which
 * chart to show and how to mark the rows. No GEF type shows in its API.
 */
public final class DiagramViewer {
    /** Below this a zoomed diagram scrolls sideways, and does not squeeze its columns any further. */
    private static final int COMFORTABLE_WIDTH = 760;

    private static final int HEADING_HEIGHT = 20;
    private static final int REVEAL_MARGIN = 44;

    private final ZoomingViewer viewer;
    private final FigureCanvas canvas;
    private final PinnedStrips strips;
    private final List<RowFigure> rows = new ArrayList<>();
    private final List<Runnable> layoutListeners = new ArrayList<>();
    private Diagram diagram;
    private Palette palette;
    private Zoom zoom = Zoom.FIT;
    private Function<Event, Set<Mark>> marks = event -> Set.of();
    private String selectedNode = "";
    private int laidOutFor;

    public DiagramViewer(Composite parent, Chart chart, Palette palette) {
        this.palette = palette;
        viewer = new ZoomingViewer(parent);
        canvas = viewer.canvas();
        strips = new PinnedStrips(viewer, canvas);
        viewer.zoom().setZoomLevels(new double[] {Zoom.LEAST, Double.MAX_VALUE});
        diagram = Diagram.of(chart, COMFORTABLE_WIDTH);
        rebuild();
        viewport().getVerticalRangeModel().addPropertyChangeListener(change -> pin());
        canvas.addListener(SWT.Resize, event -> {
            if (canvas.getClientArea().width != laidOutFor) {
                show(diagram.chart());
            } else {
                settle();
            }
        });
        canvas.addListener(SWT.MouseWheel, wheel -> {
            if ((wheel.stateMask & SWT.MOD1) != 0 && wheel.count != 0) {
                wheel.doit = false;
                setZoom(wheel.count > 0 ? zoom.in() : zoom.out());
            }
        });
    }

    public Canvas control() {
        return canvas;
    }

    public Diagram diagram() {
        return diagram;
    }

    /** Runs after each new layout, change of zoom and change of size. */
    public void onLayout(Runnable listener) {
        layoutListeners.add(listener);
    }

    public void show(Chart chart) {
        laidOutFor = canvas.getClientArea().width;
        double width = zoom.fitted()
                ? laidOutFor
                : Math.max(laidOutFor / zoom.scale(), Math.min(laidOutFor, COMFORTABLE_WIDTH));
        diagram = Diagram.of(chart, (int) width - RowFigure.GUTTER);
        if (zoom.fitted() && laidOutFor > 0) {
            zoom = new Zoom(true, Math.min(1, laidOutFor / (double) (diagram.width() + RowFigure.GUTTER)));
        }
        rebuild();
    }

    public Zoom zoom() {
        return zoom;
    }

    public void setZoom(Zoom wanted) {
        zoom = wanted;
        show(diagram.chart());
    }

    public void setPalette(Palette other) {
        palette = other;
        rebuild();
    }

    /** Asks for the marks of every row, now and after each new layout. */
    public void mark(Function<Event, Set<Mark>> source) {
        marks = source;
        for (RowFigure row : rows) {
            row.mark(source.apply((Event) row.part().subject()));
        }
    }

    public Set<Mark> marksOf(Part<Event> row) {
        return ((RowFigure) figure(row)).marks();
    }

    /** Rings a node's header; none if the id is empty. */
    public void selectNode(String id) {
        selectedNode = id;
        viewer.deselectAll();
        for (Part<Participant> header : diagram.headers()) {
            if (header.subject().id().equals(id)) {
                viewer.select(editPart(header));
            }
        }
    }

    /** Scrolls no further than it takes to show the row clear of the pinned strips, and a little of its neighbours. */
    public void reveal(Part<Event> row) {
        Bounds area = row.bounds();
        double scale = zoom.scale();
        double above = diagram.headerStrip().height() * scale;
        double below = diagram.legend().bounds().height() * scale;
        Rectangle client = canvas.getClientArea();
        double margin =
                Math.max(0, Math.min(REVEAL_MARGIN, (client.height - above - below - area.height() * scale) / 2));
        double y = Math.max(viewport().getViewLocation().y, area.bottom() * scale + margin + below - client.height);
        Bounds drawn = row.shapes().isEmpty() ? area : Bounds.around(row.shapes());
        double x = Math.max(viewport().getViewLocation().x, (drawn.right() + RowFigure.GUTTER) * scale - client.width);
        int left = (int) Math.min(x, (drawn.x() - RowFigure.LEFT_ZONE) * scale);
        strips.scrollUnder(diagram, scale, left, (int) Math.min(y, area.y() * scale - margin - above));
    }

    /** Where a part is now, in the control's coordinates. */
    public Rectangle boundsOf(Part<?> part) {
        var area = PartFigure.rectangle(part.bounds());
        figure(part).translateToAbsolute(area);
        return new Rectangle(area.x, area.y, area.width, area.height);
    }

    /** @param at in the control's coordinates */
    public Optional<Hit> hitAt(Point at) {
        var location = new org.eclipse.draw2d.geometry.Point(at.x, at.y);
        EditPart found = viewer.findObjectAt(location);
        ((GraphicalEditPart) viewer.getContents()).getFigure().translateToRelative(location);
        if (!(found.getModel() instanceof Part<?> part) || part == diagram.legend()) {
            return Optional.empty();
        }
        if (part.subject() instanceof Participant node && found.getParent().getModel() == DiagramParts.Strip.HEADERS) {
            return Optional.of(new Hit.OnNode(node));
        }
        if (part.subject() instanceof Event event) {
            Hit.Zone inner = location.x < RowFigure.LEFT_ZONE ? Hit.Zone.LEFT : Hit.Zone.BODY;
            return Optional.of(new Hit.OnRow(event, location.x > diagram.width() - 4 ? Hit.Zone.RIGHT : inner));
        }
        Bounds point = new Bounds(location.x, location.y, 0, 0);
        return Stream.concat(diagram.bands().stream(), diagram.frames().stream())
                .filter(frame ->
                        !frame.subject().foldKey().isEmpty() && frame.bounds().contains(point))
                .filter(frame -> location.y < frame.bounds().y() + HEADING_HEIGHT)
                .reduce((outer, inner) -> inner)
                .map(frame -> new Hit.OnHeading(frame.subject()));
    }

    /** Draw2d would ask for its repaint only after the frame in which the other widgets change, and miss it. */
    public void joinNextFrame() {
        viewer.update();
    }

    ZoomingViewer graphical() {
        return viewer;
    }

    Colours colours() {
        return new Colours(palette);
    }

    private void rebuild() {
        // Rounding can leave a fitted diagram a pixel too wide.
        canvas.setHorizontalScrollBarVisibility(
                zoom.fitted() && zoom.scale() > Zoom.LEAST ? FigureCanvas.NEVER : FigureCanvas.AUTOMATIC);
        Colours colours = new Colours(palette);
        canvas.getLightweightSystem().getRootFigure().setBackgroundColor(colours.of(Ink.PAPER));
        viewer.deselectAll();
        viewer.setEditPartFactory(new DiagramParts(diagram, colours));
        viewer.setContents(diagram);
        viewer.zoom().setZoom(zoom.scale());
        rows.clear();
        diagram.rows().forEach(row -> rows.add((RowFigure) figure(row)));
        mark(marks);
        selectNode(selectedNode);
        settle();
    }

    private void settle() {
        canvas.getLightweightSystem().getUpdateManager().performValidation();
        pin();
        layoutListeners.forEach(Runnable::run);
    }

    private void pin() {
        strips.pin(diagram, zoom.scale());
    }

    private Viewport viewport() {
        return canvas.getViewport();
    }

    private GraphicalEditPart editPart(Object model) {
        return (GraphicalEditPart) viewer.getEditPartRegistry().get(model);
    }

    private IFigure figure(Object model) {
        return editPart(model).getFigure();
    }
}
