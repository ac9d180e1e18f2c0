package org.baton.ui.widgets;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The pictures in {@code icons/}. Their colours suit both themes. */
public enum Icon {
    ACTION,
    BRANCH,
    BREAKPOINT,
    CAPTURE,
    CHANGED,
    CLOSE,
    COMPARE,
    CREATED,
    DELETE,
    DELETED,
    DOWN,
    FOLDER,
    INFO,
    LOOP,
    MESSAGE,
    MORE,
    NODE,
    PAUSE,
    PHASE,
    PLAY,
    PROCEDURE,
    REDO,
    SHOW,
    SPECIFICATION,
    TIMER,
    TRAINING,
    UNDO,
    UP,
    VERIFY,
    WARNING;

    public ImageDescriptor descriptor() {
        String file = name().toLowerCase(Locale.ROOT).replace('_', '-');
        return ImageDescriptor.createFromURL(Icon.class.getResource("/icons/" + file + ".svg"));
    }

    /** Shared, and disposed with the display. */
    public Image image() {
        String key = Icon.class.getName() + "." + name();
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry().put(key, descriptor());
        }
        return JFaceResources.getImage(key);
    }
}
