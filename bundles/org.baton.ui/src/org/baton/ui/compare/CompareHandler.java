package org.baton.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.catalog.Catalog;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.model.NamedScenario;
import org.baton.ui.commands.PlaybackHandler;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Scenarios;
import org.baton.ui.widgets.Editors;
import org.eclipse.ui.IWorkbenchPage;

/** Opens a comparison of the active run with what it is most likely to be compared with. */
public final class CompareHandler extends PlaybackHandler {
    @Override
    protected void run(Playback playback, IWorkbenchPage page) {
        if (page.getActiveEditor() instanceof CompareEditor open) {
            page.activate(open);
        } else {
            ActivePlayback.input(page).ifPresent(input -> open(page, input, playback));
        }
    }

    private static void open(IWorkbenchPage page, ProcedureInput input, Playback playback) {
        ProcedureInput other = otherEdition(input).orElse(input);
        Editors.open(page, new CompareInput(input, other), CompareEditor.ID, CompareEditor.class)
                .flatMap(CompareEditor::page)
                .ifPresent(it -> {
                    it.left().playback().replay(playback.program(), playback.scenario());
                    if (other.equals(input)) {
                        it.right().playback().replay(playback.program(), otherScenario(playback));
                    } else {
                        it.right().inherit(playback.scenario());
                    }
                });
    }

    /** The id of a later edition is that of the first, and a suffix. */
    private static Optional<ProcedureInput> otherEdition(ProcedureInput input) {
        return Catalog.shipped().ids().stream()
                .filter(id -> input.shipped()
                        && !id.equals(input.name())
                        && withoutEdition(id).equals(withoutEdition(input.name())))
                .map(ProcedureInput::ofCatalog)
                .findFirst();
    }

    private static String withoutEdition(String id) {
        return id.replaceFirst("-rel[0-9]+$", "");
    }

    /** The default, or if that is what is playing, the first named scenario that is not. */
    private static Scenario otherScenario(Playback playback) {
        List<NamedScenario> named = playback.program().procedure().getScenarios();
        return Stream.concat(Stream.of(Scenario.DEFAULT), named.stream().map(Scenario::of))
                .filter(scenario -> !Scenarios.isPlaying(playback, scenario))
                .filter(scenario ->
                        Executor.tryRun(playback.program(), scenario).isPresent())
                .findFirst()
                .orElse(Scenario.DEFAULT);
    }
}
