package org.baton.ui.gef;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.diagram.network.Network;
import org.baton.diagram.network.NetworkLayout;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Shape;
import org.baton.engine.trace.Row;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The network at a step, laid out and scaled to fill the room that it has. No Draw2d type shows in its API. */
public final class NetworkViewer {
    /** With more room than this, the picture is enlarged and not only spread out. */
    private static final double AMPLE_SIDE = 560;

    private static final double MOST_SCALE = 1.6;

    /** How far outlines, smoothing and the overhang of letters reach past a shape's bounds. */
    private static final int BLEED = 4;

    private static final Pen RING = new Pen(Ink.ACCENT, 3, 0);

    private final FigureCanvas canvas;
    private final Drawing drawing = new Drawing();
    private Colours colours;
    private Optional<Network> network = Optional.empty();
    private Optional<NetworkLayout> layout = Optional.empty();
    private List<Shape> shapes = List.of();
    private double scale = 1;
    private int seq;
    private String bearer = "";
    private String selectedNode = "";

    public NetworkViewer(Composite parent, Palette palette) {
        colours = new Colours(palette);
        canvas = new FigureCanvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setScrollBarVisibility(FigureCanvas.NEVER);
        canvas.getViewport().setContentsTracksWidth(true);
        canvas.getViewport().setContentsTracksHeight(true);
        drawing.setPreferredSize(1, 1);
        canvas.setContents(drawing);
        canvas.addListener(SWT.Resize, event -> {
            layOut();
            draw();
        });
    }

    public Canvas control() {
        return canvas;
    }

    public void setPalette(Palette palette) {
        colours = new Colours(palette);
        canvas.redraw();
    }

    /** @param node is ringed; none if it is empty */
    public void show(Network shown, int row, String bearerId, String node) {
        if (!network.equals(Optional.of(shown))) {
            network = Optional.of(shown);
            layOut();
        }
        seq = row;
        bearer = bearerId;
        selectedNode = node;
        draw();
    }

    /** What is drawn now, in the layout's coordinates. */
    public List<Shape> shapes() {
        return shapes;
    }

    public double scale() {
        return scale;
    }

    /** The nodes' boxes by id, in the control's coordinates. */
    public Map<String, Rectangle> nodes() {
        Map<String, Rectangle> nodes = new LinkedHashMap<>();
        layout.ifPresent(it -> it.boxes()
                .forEach((id, box) -> nodes.put(
                        id,
                        new Rectangle(
                                (int) (box.x() * scale), (int) (box.y() * scale), (int) (box.width() * scale), (int)
                                        (box.height() * scale)))));
        return nodes;
    }

    public Optional<String> nodeAt(Point at) {
        return nodes().entrySet().stream()
                .filter(node -> node.getValue().contains(at))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The next message on the link at a point, else the first on it. */
    public Optional<Row> messageAt(Point at) {
        return layout.flatMap(it -> it.messageAt(new org.baton.diagram.shape.Point(at.x / scale, at.y / scale), seq));
    }

    private void layOut() {
        canvas.redraw();
        Rectangle room = canvas.getClientArea();
        double enlarged = Math.max(1, Math.min(MOST_SCALE, Math.min(room.width, room.height) / AMPLE_SIDE));
        layout = network.filter(it -> !room.isEmpty())
                .map(it -> it.layOut((int) (room.width / enlarged), (int) (room.height / enlarged)));
        layout.ifPresent(it -> scale = Math.min(room.width / (double) it.width(), room.height / (double) it.height()));
    }

    private void draw() {
        List<Shape> all = new ArrayList<>();
        layout.ifPresent(it -> {
            all.addAll(it.picture(seq, bearer).shapes());
            Bounds box = it.boxes().get(selectedNode);
            if (box != null) {
                all.add(new Shape.Box(box, 6, Ink.NONE, RING));
            }
        });
        repaintChanges(shapes, all);
        shapes = List.copyOf(all);
    }

    /** The order counts, since it decides which shape is on top. */
    private void repaintChanges(List<Shape> before, List<Shape> after) {
        List<Shape> rest = before;
        for (Shape shape : after) {
            int found = rest.indexOf(shape);
            if (found < 0) {
                repaint(shape);
            } else {
                rest.subList(0, found).forEach(this::repaint);
                rest = rest.subList(found + 1, rest.size());
            }
        }
        rest.forEach(this::repaint);
    }

    private void repaint(Shape changed) {
        redraw(changed);
        // Cairo shifts the dashes of a rounded box that is painted in part.
        Bounds reach = changed.bounds().grown(2 * BLEED, 2 * BLEED);
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Box box && box.pen().dash() > 0 && reach.intersects(box.bounds())) {
                redraw(box);
            }
        }
    }

    private void redraw(Shape shape) {
        var area = PartFigure.rectangle(shape.bounds().grown(BLEED, BLEED)).scale(scale);
        canvas.redraw(area.x, area.y, area.width, area.height, false);
    }

    private final class Drawing extends Figure {
        @Override
        @NonNullByDefault({})
        protected void paintFigure(Graphics graphics) {
            graphics.setBackgroundColor(colours.of(Ink.PAPER));
            graphics.fillRectangle(getBounds());
            graphics.pushState();
            graphics.scale(scale);
            ShapePainter.paint(graphics, shapes, colours);
            graphics.popState();
        }
    }
}
