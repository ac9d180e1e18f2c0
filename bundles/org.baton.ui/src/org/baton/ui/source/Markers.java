package org.baton.ui.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.baton.diagram.shape.Ink;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.lang.Problem;
import org.baton.ui.gef.Colours;
import org.baton.ui.session.Session;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Theme;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.text.CursorLinePainter;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;

/** The line numbers, the wavy lines under problems, and the line of the caret. */
final class Markers {
    private final Session session;
    private final CompositeRuler ruler = new CompositeRuler();
    private final LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    private final AnnotationModel model = new AnnotationModel();
    private Set<Annotation> shown = Set.of();

    Markers(Session session) {
        this.session = session;
        ruler.addDecorator(0, numbers);
    }

    IVerticalRuler ruler() {
        return ruler;
    }

    static Color paper() {
        return new Colours(Theme.current().palette()).of(Ink.PAPER);
    }

    void install(SourceViewer viewer, IDocument document) {
        viewer.setDocument(document, model);
        ruler.setFont(Widgets.codeFont());
        AnnotationPainter wavy = new AnnotationPainter(viewer, null);
        wavy.addTextStyleStrategy(SWT.UNDERLINE_ERROR, new AnnotationPainter.UnderlineStrategy(SWT.UNDERLINE_ERROR));
        Stream.of(Problem.Severity.values())
                .forEach(severity -> wavy.addAnnotationType(severity.name(), SWT.UNDERLINE_ERROR));
        CursorLinePainter line = new CursorLinePainter(viewer);
        Runnable colour = () -> {
            numbers.setForeground(Hue.MUTED.color());
            numbers.setBackground(paper());
            line.setHighlightColor(new Colours(Theme.current().palette()).of(Ink.BAND_FILL));
            wavy.setAnnotationTypeColor(Problem.Severity.ERROR.name(), Hue.BAD.color());
            wavy.setAnnotationTypeColor(Problem.Severity.WARNING.name(), Hue.NOTICE.color());
        };
        colour.run();
        Theme.onChange(viewer.getControl(), colour);
        viewer.addPainter(line);
        viewer.addPainter(wavy);
        viewer.addTextPresentationListener(wavy);
        session.follow(viewer.getControl(), news -> {
            if (news == Session.News.ANALYSIS) {
                refresh();
            }
        });
        refresh();
    }

    /** A problem at the end of a line or of the text marks the word before it. */
    private void refresh() {
        Source source = session.analysed();
        Map<Annotation, Position> fresh = new HashMap<>();
        for (Problem problem :
                source == session.document().source() ? source.analysis().problems() : List.<Problem>of()) {
            if (problem.location().file().equals(source.fileName())) {
                Span span = source.visible(problem.location());
                fresh.put(
                        new Annotation(problem.severity().name(), false, problem.message()),
                        new Position(span.start(), span.length()));
            }
        }
        model.replaceAnnotations(shown.toArray(Annotation[]::new), fresh);
        shown = fresh.keySet();
    }
}
