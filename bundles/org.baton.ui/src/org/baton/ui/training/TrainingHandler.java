package org.baton.ui.training;

import java.util.Optional;
import org.baton.training.question.Run;
import org.baton.ui.commands.Commands;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands of the Training menu, told apart by their ids. */
@NonNullByDefault({})
public final class TrainingHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Optional<Playback> playing = ActivePlayback.of(page).filter(playback -> !playback.isExcerpt());
        String id = event.getCommand().getId().substring(Commands.PREFIX.length());
        TrainingEditor.open(page).ifPresent(room -> {
            Optional<Run> run = playing.map(playback -> new Run(playback.program(), playback.scenario()));
            run.ifPresent(room::offer);
            switch (id) {
                case "practise" -> run.ifPresent(room::practise);
                case "openLesson" -> room.openLesson();
                case "progress" -> room.showProgress();
                default -> room.resume();
            }
        });
        return null;
    }
}
