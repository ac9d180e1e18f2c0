package org.baton.ui.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.baton.ui.editor.ProcedureInput;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Follows the playback of the active editor, which is whatever that editor adapts to {@link Playback}. */
public final class ActivePlayback {
    /** Hears of each change, and of a switch to another playback as a change of everything. */
    public interface Follower {
        void follow(Optional<Playback> playback, Set<Playback.Change> changes);
    }

    private static final List<ActivePlayback> ALL = new ArrayList<>();

    private final IWorkbenchPage page;
    private final Follower follower;
    private final Playback.Listener relay = this::relay;
    private final IPartListener2 parts = new PartListener();
    private Optional<Playback> playback = Optional.empty();
    private Optional<Veil> veil = Optional.empty();

    private ActivePlayback(IWorkbenchPage page, Follower follower) {
        this.page = page;
        this.follower = follower;
    }

    public static Optional<IWorkbenchPage> page() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage);
    }

    public static Optional<Playback> now() {
        return page().flatMap(ActivePlayback::of);
    }

    public static Optional<Playback> of(IWorkbenchPage page) {
        return Optional.ofNullable(page.getActiveEditor()).map(editor -> editor.getAdapter(Playback.class));
    }

    static Optional<Veil> veil(IWorkbenchPage page) {
        return Optional.ofNullable(page.getActiveEditor()).map(editor -> editor.getAdapter(Veil.class));
    }

    /** The procedure that the active playback plays. */
    public static Optional<ProcedureInput> input(IWorkbenchPage page) {
        return Optional.ofNullable(page.getActiveEditor())
                .map(editor -> editor.getEditorInput() instanceof ProcedureInput input
                        ? input
                        : editor.getAdapter(ProcedureInput.class));
    }

    /** Tells the follower how things stand now, and then of every change until the control is disposed. */
    public static void follow(IWorkbenchPage page, Control control, Follower follower) {
        ActivePlayback active = new ActivePlayback(page, follower);
        ALL.add(active);
        page.addPartListener(active.parts);
        control.addDisposeListener(event -> {
            ALL.remove(active);
            page.removePartListener(active.parts);
            active.listenTo(Optional.empty());
        });
        active.listenTo(of(page));
        active.relay(EnumSet.allOf(Playback.Change.class));
    }

    /** For an editor to call when it starts to answer with another playback, or with none. */
    public static void replaced() {
        List.copyOf(ALL).forEach(ActivePlayback::update);
    }

    private void update() {
        Optional<Playback> now = of(page);
        if (!now.equals(playback) || !veil(page).equals(veil)) {
            listenTo(now);
            relay(EnumSet.allOf(Playback.Change.class));
        }
    }

    private void listenTo(Optional<Playback> next) {
        playback.ifPresent(last -> last.removeListener(relay));
        playback = next;
        veil = veil(page);
        next.ifPresent(it -> it.addListener(relay));
    }

    private void relay(Set<Playback.Change> changes) {
        follower.follow(playback, changes);
    }

    @NonNullByDefault({})
    private final class PartListener implements IPartListener2 {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            update();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            update();
        }

        @Override
        public void partOpened(IWorkbenchPartReference part) {
            update();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            // The page still names the closing editor as the active one.
            Display.getCurrent().asyncExec(ActivePlayback::replaced);
        }
    }
}
