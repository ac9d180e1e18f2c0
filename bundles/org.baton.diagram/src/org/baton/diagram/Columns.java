package org.baton.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextBlock;

/** Where the lifelines stand: evenly spaced, so that nothing moves when steps are folded, hidden or added. */
final class Columns {
    private static final int REPORT_WIDTH = 980;
    private static final int LEAST_WIDTH = 420;
    private static final int LEAST_PITCH = 60;
    private static final int REPORT_PITCH = 88;
    private static final int MOST_PITCH = 260;
    /** A longer word in a node's name is broken, and does not widen every column. */
    private static final int LONGEST_WORD = 100;

    private static final int HEADER_GAP = 4;
    private static final int HEADER_PADDING = 4;
    private static final int WIDEST_HEADER = 140;

    private final List<Participant> participants;
    private final Map<String, Integer> positions = new HashMap<>();
    private final int pitch;
    private final int width;

    /** @param margin the room to keep free on each side, for the edges of bands and frames */
    Columns(List<Participant> participants, int wantedWidth, int margin) {
        this.participants = participants;
        int count = Math.max(1, participants.size());
        int least = leastPitch(participants);
        width = Math.max(wantedWidth, Math.max(LEAST_WIDTH, count * least) + 2 * margin);
        pitch = Math.min(MOST_PITCH, (width - 2 * margin) / count);
        int x = (width - (count - 1) * pitch) / 2;
        for (Participant participant : participants) {
            positions.put(participant.id(), x);
            x += pitch;
        }
    }

    static int naturalWidth(int count) {
        return Math.max(count * REPORT_PITCH, Math.min(REPORT_WIDTH, count * MOST_PITCH));
    }

    private static int leastPitch(List<Participant> participants) {
        double widest = 0;
        for (Participant participant : participants) {
            for (String word : participant.label().split(" ")) {
                widest = Math.max(widest, Math.min(LONGEST_WORD, Styles.STRONG.width(word)));
            }
        }
        return Math.max(LEAST_PITCH, (int) Math.ceil(widest) + HEADER_GAP + 2 * HEADER_PADDING);
    }

    int width() {
        return width;
    }

    List<Integer> all() {
        return List.copyOf(positions.values());
    }

    /** Where the lifelines of these nodes are, leaving out any that has none. */
    List<Integer> of(List<String> ids) {
        List<Integer> found = new ArrayList<>(ids.size());
        for (String id : ids) {
            if (positions.containsKey(id)) {
                found.add(positions.get(id));
            }
        }
        return found;
    }

    /** Boxes of one size, with their top at this height. */
    List<Part<Participant>> headers(int top) {
        int boxWidth = Math.min(WIDEST_HEADER, pitch - HEADER_GAP) / 2 * 2;
        List<TextBlock> labels = new ArrayList<>();
        int height = 0;
        for (Participant participant : participants) {
            TextBlock label = new TextBlock(boxWidth - 2 * HEADER_PADDING + 1).add(participant.label(), Styles.STRONG);
            labels.add(label);
            height = Math.max(height, label.height() + 10);
        }
        List<Part<Participant>> headers = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            int x = positions.get(participants.get(i).id());
            TextBlock label = labels.get(i);
            Bounds box = new Bounds(x - boxWidth / 2, top, boxWidth, height);
            List<Shape> shapes = new ArrayList<>();
            shapes.add(new Shape.Box(box, 4, Ink.NODE_FILL, Pen.thin(Ink.NODE)));
            shapes.addAll(label.centredAt(x - label.width() / 2.0, top + (height - label.height()) / 2));
            headers.add(new Part<>(participants.get(i), box, shapes));
        }
        return List.copyOf(headers);
    }

    List<Part<Participant>> lifelines(double top, int bottom) {
        List<Part<Participant>> lifelines = new ArrayList<>();
        for (Participant participant : participants) {
            int x = positions.get(participant.id());
            Shape line = new Shape.Line(x, top, x, bottom, Pen.thin(Ink.LIFELINE));
            lifelines.add(new Part<>(participant, new Bounds(x - pitch / 2, top, pitch, bottom - top), List.of(line)));
        }
        return List.copyOf(lifelines);
    }
}
