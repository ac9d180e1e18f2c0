package org.baton.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baton.edit.Change;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.TextEdit;
import org.baton.edit.design.Spot;
import org.baton.edit.document.ProcedureDocument;
import org.baton.edit.gesture.Mishaps;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/**
 * One open document, as its pages and views see it. They change it and listen to it, and never talk to each other.
 * Typing is analysed in the background once it pauses; any other change at once.
 */
public final class Session {
    private static final int PAUSE_MS = 250;

    public enum News {
        /** The text has been analysed. If it is sound, the model is another. */
        ANALYSIS,
        SELECTION,
        /** The user has picked the selection elsewhere, and wants to see it. */
        REVEAL
    }

    private final ProcedureDocument document;
    private final Control owner;
    private final List<Consumer<News>> listeners = new CopyOnWriteArrayList<>();
    private final Runnable whenPaused = this::analyseLater;
    private Source analysed;
    private Optional<Source> shown;
    private List<Spot> selection = List.of();
    private int focus = Change.NO_FOCUS;
    private boolean typing;
    private Runnable typingListener = () -> {};
    private Runnable pendingEntry = () -> {};

    /** @param owner the session ends with it */
    public Session(ProcedureDocument document, Control owner) {
        this.document = document;
        this.owner = owner;
        analysed = document.source();
        shown = document.lastGood();
        document.addListener(edit -> {
            focus = focus == Change.NO_FOCUS ? focus : edit.follow(focus);
            owner.getDisplay().timerExec(PAUSE_MS, whenPaused);
        });
    }

    public ProcedureDocument document() {
        return document;
    }

    public Shell shell() {
        return owner.getShell();
    }

    /** The last version that was analysed, with or without errors. */
    public Source analysed() {
        return analysed;
    }

    /** The last good version, which the diagrams and the sheets show. */
    public Optional<Source> shown() {
        return shown;
    }

    public boolean isBroken() {
        return !analysed.isSound();
    }

    /** Whether a gesture can change the text. */
    public boolean isEditable() {
        return !document.isReadOnly() && !isBroken();
    }

    private void analyseLater() {
        Source typed = document.source();
        if (!owner.isDisposed() && typed != analysed) {
            Display display = owner.getDisplay();
            Job.createSystem("Checking the text", monitor -> {
                        typed.analysis();
                        if (!display.isDisposed()) {
                            display.asyncExec(() -> settleOn(typed));
                        }
                    })
                    .schedule();
        }
    }

    private void settleOn(Source typed) {
        if (!owner.isDisposed() && typed == document.source()) {
            settle();
        }
    }

    /** Brings everything up to date with the text. */
    public void settle() {
        if (analysed == document.source()) {
            return;
        }
        analysed = document.source();
        shown = document.lastGood();
        if (!isBroken()) {
            selection = focus == Change.NO_FOCUS ? List.of() : List.of(Spot.of(analysed.elementAt(focus)));
        }
        tell(News.ANALYSIS);
    }

    /** Elements of the version that is shown; none stands for the file itself. */
    public List<Spot> selection() {
        return selection;
    }

    /** The first of them, or else the file. There must be a version to show. */
    public EObject selected() {
        return selection.isEmpty()
                ? shown.orElseThrow().program().root()
                : selection.get(0).element();
    }

    public void select(List<Spot> spots) {
        if (!spots.equals(selection)) {
            selection = List.copyOf(spots);
            focus = spots.stream()
                    .findFirst()
                    .flatMap(this::placeOf)
                    .map(Span::start)
                    .orElse(Change.NO_FOCUS);
            tell(News.SELECTION);
        }
    }

    public void reveal(Spot spot) {
        select(List.of(spot));
        tell(News.REVEAL);
    }

    /** Where it is in the text as that is now; for a step of another file, where the use is that leads to it. */
    public Optional<Span> placeOf(Spot spot) {
        Source source = shown.orElseThrow();
        TextEdit since = source == document.source()
                ? new TextEdit(0, "", "")
                : TextEdit.between(source.text(), document.text());
        return Stream.concat(spot.uses().stream(), Stream.of(spot.element()))
                .filter(source::owns)
                .reduce((outer, inner) -> inner)
                .map(Span::of)
                .map(span -> new Span(since.follow(span.start()), since.follow(span.end())));
    }

    /** @throws BadInputException if the document cannot take it */
    public void apply(Source base, Change gesture) {
        Change change = Mishaps.following(base, gesture);
        document.apply(base, change);
        focus = change.focus();
        if (analysed == document.source() && focus != Change.NO_FOCUS) {
            select(List.of(Spot.of(analysed.elementAt(focus))));
        }
        settle();
    }

    /** Gives the edit that it made, if there was anything to undo or redo. */
    public Optional<TextEdit> undo(boolean back) {
        commitEntry();
        Optional<TextEdit> edit = back ? document.undo() : document.redo();
        settle();
        return edit;
    }

    /** For a field that holds what the document does not have yet. */
    public void setPendingEntry(Runnable commit) {
        pendingEntry = commit;
    }

    /** Whether a field differs from the document, which counts as an unsaved change. */
    public boolean isTyping() {
        return typing;
    }

    public void setTyping(boolean now) {
        if (typing != now) {
            typing = now;
            typingListener.run();
        }
    }

    public void onTyping(Runnable listener) {
        typingListener = listener;
    }

    public void commitEntry() {
        Runnable commit = pendingEntry;
        pendingEntry = () -> {};
        commit.run();
    }

    /** Tells the listener of everything until the control is disposed. */
    public void follow(Control control, Consumer<News> listener) {
        listeners.add(listener);
        control.addDisposeListener(event -> listeners.remove(listener));
    }

    private void tell(News news) {
        for (Consumer<News> listener : listeners) {
            // One listener may dispose the widgets of another.
            if (listeners.contains(listener)) {
                listener.accept(news);
            }
        }
    }
}
