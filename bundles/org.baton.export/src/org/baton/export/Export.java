package org.baton.export;

import java.util.List;
import java.util.function.Supplier;
import org.baton.diagram.Diagram;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.View;
import org.baton.diagram.network.Network;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Picture;
import org.baton.engine.trace.Trace;
import org.baton.export.picture.Paper;
import org.baton.export.picture.Sheet;
import org.baton.lang.Program;

/**
 * What to put in a file, and how.
 *
 * @param run is asked only if the subject and the format need a run
 * @param view its {@code until} also cuts a table short, and picks the step at which the network is shown
 * @param scale of a PNG
 * @param paper of a PDF
 */
public record Export(
        Program program, Supplier<Trace> run, Subject subject, View view, Palette palette, double scale, Paper paper) {
    /** Sharp in a document, and on a dense screen. */
    public static final double DEFAULT_SCALE = 2;

    public enum Subject {
        RUN,
        ALL_BRANCHES,
        NETWORK
    }

    /** A whole run, in colour. */
    public static Export of(Trace trace) {
        return new Export(
                trace.program(), () -> trace, Subject.RUN, View.FILE, Palette.LIGHT, DEFAULT_SCALE, Paper.LONG);
    }

    public Export showing(Subject other, View otherView) {
        return new Export(program, run, other, otherView, palette, scale, paper);
    }

    public Export styled(Palette otherPalette, double otherScale, Paper otherPaper) {
        return new Export(program, run, subject, view, otherPalette, otherScale, otherPaper);
    }

    public Chart chart() {
        return subject == Subject.ALL_BRANCHES
                ? Chart.allBranches(program, view).withoutRepeats()
                : Chart.of(run.get(), view);
    }

    public List<Picture> pages(Sheet sheet) {
        return subject == Subject.NETWORK ? List.of(picture()) : sheet.pages(chart());
    }

    public Picture picture() {
        if (subject == Subject.NETWORK) {
            Trace trace = run.get();
            return new Network(trace)
                    .layOut()
                    .picture(Math.min(view.until(), trace.last().seq()));
        }
        return Diagram.inOnePiece(chart()).picture();
    }
}
