package org.baton.ui.source;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.baton.lang.Location;
import org.baton.lang.Problem;
import org.baton.ui.session.Session;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.LineTree;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** The errors and warnings, below the text while there are any. A click leads to the place. */
final class ProblemList {
    private static final int MOST_ROWS = 5;

    private final Session session;
    private final Composite column;
    private final LineTree tree;

    ProblemList(Composite parent, Session session, Consumer<Location> goTo) {
        this.session = session;
        column = Widgets.wide(Widgets.column(new Composite(parent, SWT.NONE)));
        Widgets.rule(column);
        tree = new LineTree(column);
        tree.onClickOrEnter(line -> {
            if (line.subject() instanceof Location place) {
                goTo.accept(place);
            }
        });
        session.follow(column, news -> {
            if (news == Session.News.ANALYSIS) {
                refresh();
            }
        });
        refresh();
    }

    private void refresh() {
        List<Problem> problems = session.analysed().analysis().problems();
        tree.show(problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .map(this::line)
                .toList());
        ((GridData) column.getLayoutData()).heightHint = Math.min(problems.size(), MOST_ROWS) * tree.rowHeight() + 6;
        Widgets.show(column, !problems.isEmpty());
        column.requestLayout();
    }

    private Line line(Problem problem) {
        Location at = problem.location();
        String file = at.file().equals(session.analysed().fileName())
                ? ""
                : " of " + Path.of(at.file()).getFileName();
        Prose text = new Prose()
                .bold(problem.isError() ? "Error" : "Warning", problem.isError() ? Hue.BAD : Hue.NOTICE)
                .text("  line " + at.line() + file + ":  " + problem.message());
        return new Line(problem.toString(), text).subject(at);
    }
}
