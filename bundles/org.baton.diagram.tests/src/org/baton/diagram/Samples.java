package org.baton.diagram;

import java.util.List;
import java.util.stream.Collectors;
import org.baton.catalog.Catalog;
import org.baton.diagram.chart.Show;
import org.baton.diagram.chart.View;
import org.baton.diagram.shape.Shape;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;

/** Small procedures for the tests. */
public final class Samples {
    private Samples() {}

    /** With the nodes enb, mme and sgw. */
    public static Program of(String body) {
        return load("node enb: eNodeB \"eNodeB\"\nnode mme: MME \"MME\"\nnode sgw: S-GW \"S-GW\"\n" + body);
    }

    public static Program load(String declarations) {
        return Catalog.shipped().loader().load("test.baton", "baton 1\nprocedure test \"Test\"\n" + declarations);
    }

    public static Trace run(Program program) {
        return Executor.run(program, Scenario.DEFAULT);
    }

    public static Trace handover() {
        return run(Catalog.shipped().procedure("s1-handover"));
    }

    public static View detailed(View view) {
        return view.with(Show.IES, true).with(Show.EXPLANATIONS, true).with(Show.CHANGES, true);
    }

    public static List<Shape.Text> texts(List<Shape> shapes) {
        return shapes.stream()
                .filter(Shape.Text.class::isInstance)
                .map(Shape.Text.class::cast)
                .toList();
    }

    public static String words(List<Shape> shapes) {
        return texts(shapes).stream().map(Shape.Text::text).collect(Collectors.joining(" "));
    }
}
