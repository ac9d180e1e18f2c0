package org.baton.ui.run;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;

/** A view of the active {@link Playback}. It is refreshed only while it is in sight, and catches up when it is shown. */
public abstract class PlaybackView extends ViewPart {
    private final Set<Playback.Change> relevant;
    private final Set<Playback.Change> missed = EnumSet.noneOf(Playback.Change.class);
    private Optional<Playback> playback = Optional.empty();
    private @Nullable Control content;

    protected PlaybackView(Playback.Change first, Playback.Change... others) {
        relevant = EnumSet.of(first, others);
    }

    /**
     * The widgets of a view.
     *
     * @param control the child of the parent that holds the others
     * @param refresh is given what has changed since its last call; everything, if it is another playback
     */
    public record Content(Control control, BiConsumer<Playback, Set<Playback.Change>> refresh) {}

    protected abstract Content createContent(Composite parent);

    /** What is being shown; none while no procedure is open. */
    protected final Optional<Playback> playback() {
        return playback;
    }

    @Override
    public final void createPartControl(@Nullable Composite parent) {
        PageBook book = new PageBook(parent, SWT.NONE);
        Composite idle = new Composite(book, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(9, 9).applyTo(idle);
        Label remark = Widgets.remark(idle, "");
        Content shown = createContent(book);
        content = shown.control();
        Runnable catchUp = () -> {
            if (playback.isPresent() && !Collections.disjoint(missed, relevant)) {
                Set<Playback.Change> changes = EnumSet.copyOf(missed);
                missed.clear();
                shown.refresh().accept(playback.get(), changes);
            }
        };
        IWorkbenchPage page = getSite().getPage();
        ActivePlayback.follow(page, book, (active, changes) -> {
            boolean first = playback.isEmpty();
            // A view that does not follow the cursor is about the whole run, which an excerpt is not.
            playback = active.filter(it -> !it.isExcerpt() || relevant.contains(Playback.Change.CURSOR));
            if (playback.isEmpty()) {
                remark.setText(ActivePlayback.veil(page)
                        .map(Veil::reason)
                        .orElse("No procedure is playing. Choose one in the Procedures view."));
                remark.requestLayout();
            }
            missed.addAll(changes);
            book.showPage(playback.isEmpty() ? idle : shown.control());
            if (first || page.isPartVisible(this)) {
                catchUp.run();
            }
        });
        IPartListener2 whenShown = new IPartListener2() {
            @Override
            public void partVisible(@Nullable IWorkbenchPartReference part) {
                if (part != null && part.getPart(false) == PlaybackView.this) {
                    catchUp.run();
                }
            }
        };
        page.addPartListener(whenShown);
        book.addDisposeListener(event -> page.removePartListener(whenShown));
    }

    @Override
    public void setFocus() {
        Control control = content;
        if (control != null && !control.setFocus()) {
            control.getParent().setFocus();
        }
    }
}
