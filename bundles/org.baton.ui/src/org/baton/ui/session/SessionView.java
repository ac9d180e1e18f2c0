package org.baton.ui.session;

import java.util.Optional;
import java.util.stream.Stream;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** A view of the active editor's {@link Session}. Its widgets are made anew for each, and only while it is in sight. */
public abstract class SessionView extends ViewPart {
    private @Nullable Composite holder;
    private Optional<Session> session = Optional.empty();
    private final IPartListener2 parts = new PartListener();

    /** @param column a column that is disposed when the view turns to another session */
    protected abstract void createContent(Composite column, Session of);

    public static Optional<Session> active(IWorkbenchPage page) {
        return Optional.ofNullable(page.getActiveEditor()).map(editor -> editor.getAdapter(Session.class));
    }

    @Override
    public final void createPartControl(@Nullable Composite parent) {
        Composite made = new Composite(parent, SWT.NONE);
        made.setLayout(new FillLayout());
        holder = made;
        getSite().getPage().addPartListener(parts);
        made.addDisposeListener(event -> getSite().getPage().removePartListener(parts));
        update();
    }

    private void update() {
        Composite parent = holder;
        if (parent == null || parent.isDisposed()) {
            return;
        }
        IWorkbenchPage page = getSite().getPage();
        Optional<Session> now = active(page).filter(it -> page.isPartVisible(this));
        if (!now.equals(session) || parent.getChildren().length == 0) {
            session = now;
            Stream.of(parent.getChildren()).forEach(Control::dispose);
            Composite column = Widgets.column(new Composite(parent, SWT.NONE));
            now.ifPresentOrElse(
                    it -> createContent(column, it),
                    () -> Widgets.remark(Widgets.padded(column), "No procedure is open."));
            parent.layout(true, true);
        }
    }

    @Override
    public void setFocus() {
        if (holder != null) {
            holder.setFocus();
        }
    }

    /** The page is not yet as the event says when it tells its listeners. */
    @NonNullByDefault({})
    private final class PartListener implements IPartListener2 {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            Display.getCurrent().asyncExec(SessionView.this::update);
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
            partActivated(part);
        }

        @Override
        public void partHidden(IWorkbenchPartReference part) {
            partActivated(part);
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            partActivated(part);
        }
    }
}
