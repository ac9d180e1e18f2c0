package org.baton.cli;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.baton.diagram.chart.Show;
import org.baton.diagram.chart.View;
import org.baton.diagram.shape.Palette;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.export.Export;
import org.baton.export.Format;
import org.baton.export.picture.Paper;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what an export shows. */
final class ExportFlags {
    private static final double LEAST_SCALE = 0.1;

    @Option(names = "--all-branches", description = "The whole procedure with its frames, instead of one run.")
    private boolean allBranches;

    @Option(names = "--until", paramLabel = "STEP", description = "The run up to this step, written phase/number.")
    private @Nullable String until;

    @Option(names = "--ies", description = "Show each message's information elements.")
    private boolean ies;

    @Option(names = "--explanations", description = "Show each step's explanation.")
    private boolean explanations;

    @Option(names = "--changes", description = "Show what each step changes in the nodes' contexts.")
    private boolean changes;

    @Option(names = "--mono", description = "Black and white, like a figure in a specification.")
    private boolean mono;

    @Option(names = "--scale", paramLabel = "N", description = "The scale of a PNG; 2 unless given.")
    private @Nullable Double scale;

    @Option(
            names = "--page",
            paramLabel = "SIZE",
            description = "The pages of a PDF: long (the default), a4, letter, a4-landscape or letter-landscape.")
    private @Nullable String page;

    @Option(names = "--network", description = "The network after the last step, or after that of --until.")
    private boolean network;

    boolean namesStep() {
        return until != null;
    }

    /** Refuses flags that contradict each other, and says which have no effect on this format. */
    void check(Format format, ScenarioFlags scenario, Console console) {
        if (allBranches && (until != null || network || scenario.given())) {
            String other = until != null ? "--until" : network ? "--network" : "a scenario";
            throw new BadInputException("--all-branches shows no single run, so it cannot go with " + other);
        }
        format.check(subject());
        if (!(scale() >= LEAST_SCALE) || Double.isInfinite(scale())) {
            throw new BadInputException("--scale takes a number from " + LEAST_SCALE + " up, not " + scale);
        }
        paper();
        Map<String, Boolean> idle = new TreeMap<>(Map.of(
                "--until", until != null && !format.canStopEarly(),
                "--ies", ies && !format.heeds(Show.IES, subject()),
                "--explanations", explanations && !format.heeds(Show.EXPLANATIONS, subject()),
                "--changes", changes && !format.heeds(Show.CHANGES, subject()),
                "--mono", mono && !format.isDiagram(),
                "--scale", scale != null && format != Format.PNG,
                "--page", page != null && format != Format.PDF));
        idle.values().removeIf(Boolean.FALSE::equals);
        idle.keySet().forEach(flag -> console.say(flag + " has no effect on this export"));
    }

    Export of(Program program, ScenarioFlags flags) {
        View view = View.FILE
                .with(Show.IES, ies)
                .with(Show.EXPLANATIONS, explanations)
                .with(Show.CHANGES, changes);
        Supplier<Trace> run = () -> flags.run(program);
        String step = until;
        if (step != null || flags.given()) {
            Trace trace = run.get();
            run = () -> trace;
            view = step == null
                    ? view
                    : view.until(trace.at(StepRef.parse(step)).seq());
        }
        return new Export(program, run, subject(), view, mono ? Palette.MONO : Palette.LIGHT, scale(), paper());
    }

    private Export.Subject subject() {
        return allBranches ? Export.Subject.ALL_BRANCHES : network ? Export.Subject.NETWORK : Export.Subject.RUN;
    }

    private double scale() {
        Double given = scale;
        return given == null ? Export.DEFAULT_SCALE : given;
    }

    private Paper paper() {
        String given = page;
        return given == null ? Paper.LONG : Paper.named(given);
    }
}
