package org.baton.ui.source;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.TextEdit;
import org.baton.edit.assist.Mentions;
import org.baton.edit.design.Spot;
import org.baton.edit.document.ProcedureDocument;
import org.baton.lang.Location;
import org.baton.model.Unit;
import org.baton.ui.commands.Commands;
import org.baton.ui.commands.Items;
import org.baton.ui.commands.PlainKeys;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.session.Session;
import org.baton.ui.widgets.Theme;
import org.baton.ui.widgets.Widgets;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** The text itself. The viewer's document only mirrors the session's, which has the history. */
public final class SourcePage extends Composite {
    private static final int CARET_PAUSE_MS = 200;

    private final Session session;
    private final SourceViewer viewer;
    private final Document mirror;
    private final FindBar find;
    private final Runnable followCaret = this::selectAtCaret;
    private boolean mirroring;
    private boolean inSight;

    public SourcePage(Composite parent, Session session) {
        super(parent, SWT.NONE);
        this.session = session;
        Widgets.column(this);
        mirror = new Document(session.document().text());
        mirror.setInitialLineDelimiter("\n");
        Markers markers = new Markers(session);
        viewer = new SourceViewer(this, markers.ruler(), SWT.H_SCROLL | SWT.V_SCROLL);
        Widgets.filling(viewer.getControl());
        viewer.configure(new Configuration(session, this));
        viewer.setEditable(!session.document().isReadOnly());
        StyledText text = viewer.getTextWidget();
        text.setFont(Widgets.codeFont());
        text.setLeftMargin(8);
        markers.install(viewer, mirror);
        find = new FindBar(this, viewer, session);
        new ProblemList(this, session, this::goTo);
        connect();
        PlainKeys.activate(text, "sourceKeys");
        text.addCaretListener(event -> getDisplay().timerExec(CARET_PAUSE_MS, followCaret));
        text.setMenu(Items.popUp(
                text, menu -> Stream.of("cut", "copy", "paste", "complete", "definition", "replace", "format")
                        .forEach(id -> menu.add(Commands.item(id)))));
        Theme.onChange(this, viewer::invalidateTextPresentation);
        session.follow(this, news -> {
            if (news == Session.News.REVEAL && inSight) {
                showSelection();
            } else if (news == Session.News.ANALYSIS && text.isFocusControl()) {
                selectAtCaret();
            }
        });
    }

    private void connect() {
        ProcedureDocument document = session.document();
        mirror.addDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(@Nullable DocumentEvent event) {
                // The session's document still has the old text afterwards.
            }

            @Override
            @NonNullByDefault({})
            public void documentChanged(DocumentEvent event) {
                String removed =
                        mirroring ? "" : document.text().substring(event.fOffset, event.fOffset + event.fLength);
                mirror(() -> document.type(new TextEdit(event.fOffset, removed, Objects.toString(event.fText, ""))));
            }
        });
        document.addListener(edit -> mirror(() -> {
            try {
                mirror.replace(edit.offset(), edit.removed().length(), edit.inserted());
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
        }));
    }

    /** Passes an edit on, unless it is the echo of one. */
    private void mirror(Runnable edit) {
        if (!mirroring) {
            mirroring = true;
            try {
                edit.run();
            } finally {
                mirroring = false;
            }
        }
    }

    public SourceViewer viewer() {
        return viewer;
    }

    public void setInSight(boolean visible) {
        if (inSight) {
            selectAtCaret();
        }
        inSight = visible;
        if (visible) {
            showSelection();
        }
    }

    private void selectAtCaret() {
        if (!isDisposed()
                && inSight
                && session.shown().equals(Optional.of(session.document().source()))) {
            EObject element = elementAtCaret();
            boolean same = session.selection().stream()
                    .findFirst()
                    .flatMap(session::placeOf)
                    .equals(Optional.of(Span.of(element)));
            if (!same) {
                session.select(element instanceof Unit ? List.of() : List.of(Spot.of(element)));
            }
        }
    }

    /** In the indentation or at the end of a line, the caret is still on what the line says. */
    private EObject elementAtCaret() {
        Source source = session.document().source();
        return source.elementOnLine(viewer.getSelectedRange().x);
    }

    private void showSelection() {
        session.selection().stream().findFirst().flatMap(session::placeOf).ifPresent(span -> {
            String text = session.document().text();
            if (session.isBroken() || !Span.of(elementAtCaret()).equals(span)) {
                int lineEnd = text.indexOf('\n', span.start());
                select(new Span(
                        span.start(),
                        lineEnd < 0
                                ? span.end()
                                : Math.min(
                                        span.end(),
                                        text.charAt(Math.max(0, lineEnd - 1)) == '\r' ? lineEnd - 1 : lineEnd)));
            }
        });
    }

    public void select(Span span) {
        int start = Math.min(span.start(), mirror.getLength());
        viewer.setSelectedRange(start, Math.max(0, Math.min(span.length(), mirror.getLength() - start)));
        viewer.revealRange(start, 0);
    }

    /** Makes an edit that rewrites much of the text, and stays on the same line. */
    public void keepingPlace(Runnable edit) {
        StyledText text = viewer.getTextWidget();
        int top = text.getTopIndex();
        int line = text.getLineAtOffset(text.getCaretOffset());
        edit.run();
        text.setSelection(text.getOffsetAtLine(Math.min(line, text.getLineCount() - 1)));
        text.setTopIndex(top);
    }

    /** A place in this file or in one that it imports. */
    public void goTo(Location place) {
        if (place.file().equals(session.analysed().fileName())) {
            select(Span.of(place));
            setFocus();
        } else {
            ProcedureEditor.openSource(ProcedureInput.ofSource(place.file()), Span.of(place));
        }
    }

    public void goToDefinition() {
        session.settle();
        Optional<Location> place = Mentions.definition(session.analysed(), viewer.getSelectedRange().x);
        place.ifPresentOrElse(this::goTo, () -> viewer.doOperation(ISourceViewer.INFORMATION));
    }

    public void find() {
        find.open();
    }

    @Override
    public boolean setFocus() {
        return viewer.getTextWidget().setFocus();
    }
}
