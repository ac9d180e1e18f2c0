package org.baton.ui.commands;

import java.util.Objects;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;

/** A command for the active playback; disabled while there is none. */
public abstract class PlaybackHandler extends AbstractHandler implements IExecutableExtension {
    private String argument = "";

    protected abstract void run(Playback playback, IWorkbenchPage page);

    /** What follows the class name and a colon in plugin.xml. */
    protected final String argument() {
        return argument;
    }

    @Override
    @NonNullByDefault({})
    public final void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        argument = Objects.toString(data, "");
    }

    @Override
    public boolean isEnabled() {
        return ActivePlayback.now().isPresent();
    }

    @Override
    @NonNullByDefault({})
    public final Object execute(ExecutionEvent event) {
        ActivePlayback.page().ifPresent(page -> ActivePlayback.of(page).ifPresent(playback -> run(playback, page)));
        return null;
    }
}
