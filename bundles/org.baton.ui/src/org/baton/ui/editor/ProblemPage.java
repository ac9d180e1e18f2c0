package org.baton.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.lang.BadInputException;
import org.baton.lang.Location;
import org.baton.lang.Phrases;
import org.baton.lang.Problem;
import org.baton.lang.TextFile;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.ProseBox;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Stands in for the diagram of a file that cannot be played: each error, with the line that has it. */
final class ProblemPage extends Composite {
    private static final int LONGEST_EXCERPT = 160;

    private final Map<String, List<String>> linesByFile = new HashMap<>();

    /** @param source the editor's text; none if the file cannot be read */
    ProblemPage(
            Composite parent, ProcedureInput input, Optional<Source> source, BadInputException error, Runnable retry) {
        super(parent, SWT.NONE);
        source.ifPresent(it -> linesByFile.put(it.fileName(), it.text().lines().toList()));
        GridLayoutFactory.swtDefaults().margins(16, 16).applyTo(Widgets.panel(this));
        Prose prose =
                new Prose().bold(input.getName() + " cannot be played", Hue.BAD).line();
        if (error.problems().isEmpty()) {
            prose.text(error.getMessage());
        } else {
            prose.muted(input.name());
            error.problems().forEach(problem -> describe(problem, input, source.isPresent(), prose));
        }
        ProseBox text = Widgets.filling(new ProseBox(this));
        text.setFont(JFaceResources.getDefaultFont());
        text.show(prose);
        Button again = new Button(this, SWT.PUSH);
        again.setText("&Read It Again");
        again.addListener(SWT.Selection, event -> retry.run());
    }

    private void describe(Problem problem, ProcedureInput input, boolean editable, Prose prose) {
        Location at = problem.location();
        String place = at.line() == 0 ? "" : "Line " + at.line() + ", column " + at.column();
        prose.heading(Phrases.join(" of ", place, at.file().equals(input.name()) ? "" : at.file()));
        prose.text(problem.message() + "  ");
        if (editable && at.file().equals(input.name())) {
            prose.link("Go to it", () -> ProcedureEditor.openSource(input, Span.of(at)));
        }
        prose.line();
        List<String> lines = linesByFile.computeIfAbsent(at.file(), ProblemPage::lines);
        if (at.line() > 0 && at.line() <= lines.size()) {
            String line = lines.get(at.line() - 1);
            int start = Math.min(line.length(), Math.max(0, at.column() - 1));
            int end = Math.min(line.length(), start + Math.min(at.length(), LONGEST_EXCERPT));
            prose.muted("    "
                            + line.substring(Math.max(0, start - LONGEST_EXCERPT), start)
                                    .stripLeading())
                    .bold(line.substring(start, end), Hue.BAD)
                    .muted(line.substring(end, Math.min(line.length(), end + LONGEST_EXCERPT)));
        }
    }

    /** None if the file cannot be read, which is then the problem itself. */
    private static List<String> lines(String file) {
        try {
            return TextFile.read(Path.of(file)).text().lines().toList();
        } catch (BadInputException e) {
            return List.of();
        }
    }
}
