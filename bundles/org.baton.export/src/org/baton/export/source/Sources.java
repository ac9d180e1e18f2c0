package org.baton.export.source;

import org.baton.diagram.chart.Chart;
import org.baton.diagram.shape.Palette;

/** The diagram languages. */
public final class Sources {
    /** Mermaid's default for {@code maxTextSize}, which a diagram itself may not raise. */
    public static final int MERMAID_TEXT_LIMIT = 50_000;

    private Sources() {}

    public static String plantUml(Chart chart, Palette palette) {
        return new PlantUml(chart, palette).source();
    }

    public static String mermaid(Chart chart, Palette palette) {
        return new Mermaid(chart, palette).source();
    }

    public static String mscgen(Chart chart, Palette palette) {
        return new Mscgen(chart, palette).source();
    }

    public static String mscGenerator(Chart chart, Palette palette) {
        return new MscGenerator(chart, palette).source();
    }
}
