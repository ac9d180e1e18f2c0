package org.baton.diagram.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.baton.diagram.Diagram;
import org.baton.diagram.Samples;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Show;
import org.baton.diagram.chart.View;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaletteTest {
    @ParameterizedTest
    @EnumSource(Palette.class)
    void noTextIsDarkOnDarkOrLightOnLight(Palette palette) {
        Program program = Samples.handover().program();
        Trace stalled = Executor.run(program, Scenario.DEFAULT.losing(StepRef.parse("execution/13"), false));
        for (Chart chart : List.of(
                Chart.allBranches(program, View.FILE),
                Chart.of(stalled, Samples.detailed(View.FILE).with(Show.SKIPPED, true)))) {
            List<Shape> filled = new ArrayList<>();
            for (Shape shape : Diagram.of(chart).picture().shapes()) {
                if (shape instanceof Shape.Text text) {
                    Ink under = filled.stream()
                            .filter(it -> it.bounds().contains(text.bounds()))
                            .map(PaletteTest::fill)
                            .reduce(Ink.PAPER, (lower, upper) -> upper);
                    assertTrue(contrast(palette, text.style().ink(), under) >= 4.5, text + " on " + under);
                } else if (fill(shape) != Ink.NONE) {
                    filled.add(shape);
                }
            }
        }
        Ink.PROTOCOLS.forEach(ink -> assertTrue(contrast(palette, ink, Ink.PAPER) >= 4.5, ink.name()));
    }

    @Test
    void blackAndWhiteHasNoColour() {
        for (Ink ink : Ink.values()) {
            assertEquals(0x010101 * (Palette.MONO.rgb(ink) & 0xff), Palette.MONO.rgb(ink), ink.name());
        }
    }

    private static Ink fill(Shape shape) {
        return shape instanceof Shape.Box box ? box.fill() : shape instanceof Shape.Polygon it ? it.fill() : Ink.NONE;
    }

    /** As WCAG 2 defines it. */
    private static double contrast(Palette palette, Ink one, Ink other) {
        double ratio = (luminance(palette.rgb(one)) + 0.05) / (luminance(palette.rgb(other)) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8 & 0xff) + 0.0722 * linear(rgb & 0xff);
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
