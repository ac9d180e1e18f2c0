package org.baton.edit.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.diagram.Diagram;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Entry;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.chart.View;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.edit.Elements;
import org.baton.lang.Program;
import org.baton.model.Branch;
import org.baton.model.Invocation;
import org.baton.model.Node;
import org.baton.model.Procedure;
import org.baton.model.Step;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A laid-out procedure, as something to edit: which element each part shows, and where steps can be put. */
public final class Board {
    private static final int HEADING_HEIGHT = 18;
    private static final int REACH = 4;

    /** A gap, and the line that shows it. */
    public record Slot(Gap gap, double left, double right, double y, boolean last) {
        /** Where to draw for a pointer at this height. Below the last step, that is wherever it is. */
        public double lineAt(double pointer) {
            return last ? Math.max(y, pointer) : y;
        }
    }

    private final Diagram diagram;
    private final Map<Object, Part<?>> bySubject = new IdentityHashMap<>();
    private final Map<Part<?>, Spot> spots = new LinkedHashMap<>();
    private final List<Slot> slots = new ArrayList<>();

    public Board(Diagram diagram, Procedure procedure) {
        this.diagram = diagram;
        Stream.of(diagram.rows(), diagram.bands(), diagram.frames(), diagram.sections())
                .forEach(parts -> parts.forEach(part -> bySubject.put(part.subject(), part)));
        diagram.headers().forEach(header -> spots.put(header, Spot.of(nodeOf(header))));
        Bounds page = new Bounds(6, diagram.headerStrip().bottom(), diagram.width() - 12, 0);
        List<Entry> entries = diagram.chart().entries();
        if (procedure.getSteps().isEmpty()) {
            slot(new Gap(Spot.of(procedure), Gap.Side.INSIDE), page, page.y() + REACH);
        }
        visit(entries, List.of(), page);
    }

    /** The chart that a board is laid out from. */
    public static Chart chartOf(Program program) {
        return Chart.allBranches(program, View.EDITOR);
    }

    private static Node nodeOf(Part<Participant> part) {
        return Objects.requireNonNull(part.subject().source());
    }

    private void visit(List<Entry> entries, List<Invocation> uses, Bounds room) {
        for (Entry entry : entries) {
            Part<?> part = bySubject.get(entry);
            EObject element = entry instanceof Frame frame ? frame.source() : ((Event) entry).source();
            Spot spot = new Spot(uses, Objects.requireNonNull(element));
            spots.put(part, spot);
            if (element instanceof Step && entry == entries.get(0)) {
                slot(new Gap(spot, Gap.Side.BEFORE), room, part.bounds().y());
            }
            if (entry instanceof Frame frame) {
                frame.sections().forEach(section -> visit(section, spot));
            }
            if (element instanceof Step) {
                slot(
                        new Gap(spot, Gap.Side.AFTER),
                        room,
                        part.bounds().bottom() + (entry instanceof Frame ? REACH : 0));
            }
        }
    }

    private void visit(Frame.Section section, Spot frame) {
        Part<?> part = bySubject.get(section);
        Spot spot = section.source() instanceof Branch branch ? frame.at(branch) : frame;
        List<Invocation> uses = new ArrayList<>(frame.uses());
        if (frame.element() instanceof Invocation use) {
            uses.add(use);
        } else if (section.entries().isEmpty()) {
            slot(new Gap(spot, Gap.Side.INSIDE), part.bounds(), part.bounds().bottom() - 12);
        }
        if (spot != frame) {
            spots.put(part, spot);
        }
        visit(section.entries(), uses, part.bounds());
    }

    private void slot(Gap gap, Bounds room, double y) {
        List<Step> steps = Elements.steps(EcoreUtil.getRootContainer(gap.element()));
        boolean last = gap.element() instanceof Procedure
                || gap.side() == Gap.Side.AFTER && !steps.isEmpty() && steps.get(steps.size() - 1) == gap.element();
        slots.add(new Slot(gap, room.x() + REACH, room.right() - REACH, y, last));
    }

    public Diagram diagram() {
        return diagram;
    }

    /** The headers, then the rest from top to bottom, outer before inner. */
    public List<Part<?>> parts() {
        return List.copyOf(spots.keySet());
    }

    public Optional<Spot> spotOf(Part<?> part) {
        return Optional.ofNullable(spots.get(part));
    }

    /** What shows it, or else the innermost thing that it is part of: a message for its IE. */
    public Optional<Part<?>> partOf(Spot spot) {
        for (EObject at = spot.element(); at != null; at = at.eContainer()) {
            Spot wanted = spot.at(at);
            for (Map.Entry<Part<?>, Spot> shown : spots.entrySet()) {
                if (shown.getValue().equals(wanted)) {
                    return Optional.of(shown.getKey());
                }
            }
        }
        return Optional.empty();
    }

    /** Where an element is shown; of several places, the one nearest to this height. */
    public Spot locate(EObject element, double y) {
        for (EObject at = element; at != null; at = at.eContainer()) {
            EObject wanted = at;
            Optional<Spot> nearest = spots.entrySet().stream()
                    .filter(shown -> shown.getValue().element() == wanted)
                    .min(Comparator.comparingDouble(
                            shown -> Math.abs(shown.getKey().bounds().y() - y)))
                    .map(shown -> shown.getValue().at(element));
            if (nearest.isPresent()) {
                return nearest.get();
            }
        }
        return Spot.of(element);
    }

    /** What a click there takes hold of: what a row draws, or the heading of a frame or a branch. */
    public Optional<Part<?>> partAt(double x, double y) {
        Bounds point = new Bounds(x, y, 0, 0);
        Part<?> found = null;
        for (Part<?> part : spots.keySet()) {
            boolean near = y >= part.bounds().y() && y <= part.bounds().bottom();
            if (near && !(part.subject() instanceof Participant) && holds(part, point)) {
                found = part;
            }
        }
        return found == null ? Optional.empty() : Optional.of(found);
    }

    private boolean holds(Part<?> part, Bounds point) {
        if (part.subject() instanceof Event) {
            return part.shapes().stream()
                    .anyMatch(it -> it.bounds().grown(REACH, 2).contains(point));
        }
        // A frame and its first branch share a heading: the corner is the frame's, and the rest the branch's.
        boolean inCorner = part.subject() instanceof Frame.Section
                && spots.get(part).element()
                        == Elements.siblings(spots.get(part).element()).get(0)
                && point.x() < part.bounds().x() + 30;
        return !inCorner && grip(part).contains(point);
    }

    /** The area to outline while it is selected. */
    public static Bounds outline(Part<?> part) {
        return part.subject() instanceof Event ? Bounds.around(part.shapes()).grown(REACH, 1) : part.bounds();
    }

    /** Where its name is written. */
    public static Bounds grip(Part<?> part) {
        Bounds all = outline(part);
        return part.subject() instanceof Event || part.subject() instanceof Participant
                ? all
                : new Bounds(all.x(), all.y(), all.width(), HEADING_HEIGHT);
    }

    public Slot slotAt(double y) {
        return Collections.min(slots, Comparator.comparingDouble(slot -> Math.abs(slot.y() - y)));
    }

    public Optional<Slot> slotOf(Gap gap) {
        return slots.stream().filter(slot -> slot.gap().equals(gap)).findFirst();
    }

    /** The node whose lifeline is nearest. */
    public Optional<Node> nodeAt(double x) {
        return diagram.lifelines().stream()
                .min(Comparator.comparingDouble(it -> Math.abs(it.bounds().centerX() - x)))
                .map(Board::nodeOf);
    }

    public double xOf(Node node) {
        return xOf(node.getName());
    }

    private double xOf(String id) {
        return diagram.lifelines().stream()
                .filter(it -> it.subject().id().equals(id))
                .mapToDouble(it -> it.bounds().centerX())
                .findFirst()
                .orElse(0);
    }

    /** How many lifelines are to the left. */
    public int columnAt(double x) {
        return (int) diagram.lifelines().stream()
                .filter(it -> it.bounds().centerX() < x)
                .count();
    }

    /** Where a step meets the lifelines of its nodes, in their order; none unless it can be moved to another node. */
    public List<Point> ends(Part<?> part) {
        if (!(part.subject() instanceof Event event)
                || Route.of(spots.get(part).element()).size() != event.nodes().size()) {
            return List.of();
        }
        double y = part.shapes().stream()
                .filter(shape -> event.nodes().size() > 1 && !(shape instanceof Shape.Text))
                .map(Shape::bounds)
                .max(Comparator.comparingDouble(Bounds::bottom))
                .orElse(outline(part))
                .centerY();
        return event.nodes().stream().map(id -> new Point(xOf(id), y)).toList();
    }
}
