package org.baton.ui.network;

import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * Moves the sashes so that a view has the room that it needs. The height goes back when the view is hidden; the width
 * stays, so that the tabs keep still. A sash that the user has moved since is left alone until the layout is reset.
 */
@NonNullByDefault({})
final class Room implements IPartListener2 {
    private static final String OWN_SHARE = "org.baton.ui.ownShare";
    private static final String SET_SHARE = "org.baton.ui.setShare";
    private static final int WHOLE = 10_000;
    private static final int LARGEST_SHARE = 7_500;

    private final IViewPart view;
    private final Control content;
    private final int width;
    private final int height;

    private Room(IViewPart view, Control content, int width, int height) {
        this.view = view;
        this.content = content;
        this.width = width;
        this.height = height;
    }

    static void claim(IViewPart view, Control content, int width, int height) {
        Room room = new Room(view, content, width, height);
        IWorkbenchPage page = view.getSite().getPage();
        page.addPartListener(room);
        content.addDisposeListener(event -> page.removePartListener(room));
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        if (part.getPart(false) == view) {
            // The folder gets its size after this event.
            content.getDisplay().asyncExec(this::grow);
        }
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
        if (part.getPart(false) == view) {
            sash(folder(), false).ifPresent(Sash::giveBack);
        }
    }

    private void grow() {
        if (!content.isDisposed()
                && content.isVisible()
                && folder() != null
                && folder().getWidget() instanceof Control tabs) {
            double wider = width / (double) Math.max(1, tabs.getSize().x);
            double taller = height / (double) Math.max(1, tabs.getSize().y);
            sash(folder(), true).ifPresent(sash -> sash.grow(wider));
            sash(folder(), false).ifPresent(sash -> sash.grow(taller));
        }
    }

    private MUIElement folder() {
        MUIElement place = view.getSite().getService(MPart.class).getCurSharedRef();
        return place == null ? null : place.getParent();
    }

    /** The nearest in this direction. */
    private static Optional<Sash> sash(MUIElement element, boolean sideways) {
        MUIElement parent = element == null ? null : element.getParent();
        if (!(parent instanceof MPartSashContainer both)) {
            return Optional.empty();
        }
        List<? extends MUIElement> shown = both.getChildren().stream()
                .filter(it -> it.isToBeRendered() && it.isVisible())
                .toList();
        return both.isHorizontal() == sideways && shown.size() == 2 && shown.contains(element)
                ? Optional.of(new Sash(element, shown.get(1 - shown.indexOf(element))))
                : sash(both, sideways);
    }

    private record Sash(MUIElement ours, MUIElement theirs) {
        void grow(double factor) {
            int wanted = (int) Math.min(LARGEST_SHARE, share() * factor);
            if (wanted > share() && !isMovedByUser()) {
                ours.getPersistedState().putIfAbsent(OWN_SHARE, String.valueOf(share()));
                set(wanted);
            }
        }

        void giveBack() {
            String own = ours.getPersistedState().get(OWN_SHARE);
            if (own != null && !isMovedByUser()) {
                set(Integer.parseInt(own));
            }
        }

        private boolean isMovedByUser() {
            String set = ours.getPersistedState().get(SET_SHARE);
            return set != null && !set.equals(ours.getContainerData());
        }

        private int share() {
            return (int) (WHOLE * weight(ours) / (weight(ours) + weight(theirs)));
        }

        private void set(int share) {
            ours.getPersistedState().put(SET_SHARE, String.valueOf(share));
            ours.setContainerData(String.valueOf(share));
            theirs.setContainerData(String.valueOf(WHOLE - share));
        }

        private static double weight(MUIElement element) {
            String weight = element.getContainerData();
            return weight != null && weight.matches("[1-9][0-9]*") ? Double.parseDouble(weight) : WHOLE / 2;
        }
    }
}
