package org.baton.diagram.network;

import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;

/** The kinds of packets. Each has its own lane on a link, and a line that differs by more than its colour. */
enum Flow {
    DOWNLINK("downlink", "DL", new Pen(Ink.DATA, 2.6, 0), -4.5),
    UPLINK("uplink", "UL", new Pen(Ink.NODE, 1.3, 0), 0),
    FORWARDING("forwarding", "fwd", new Pen(Ink.PROTOCOL_2, 2.6, 6), 4.5);

    final String meaning;
    final String tag;
    final Pen pen;
    final double lane;

    Flow(String meaning, String tag, Pen pen, double lane) {
        this.meaning = meaning;
        this.tag = tag;
        this.pen = pen;
        this.lane = lane;
    }
}
