package org.baton.ui.commands;

import java.util.LinkedHashMap;
import java.util.Map;
import org.baton.diagram.chart.Show;
import org.baton.diagram.chart.View;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;

/** What the diagram shows: in the Diagram menu, and under the eye beside the slider. */
public final class ShowMenu extends DynamicMenu {
    @Override
    protected void fill(IContributionManager menu) {
        ActivePlayback.now().ifPresent(playback -> fill(menu, playback));
    }

    public static void fill(IContributionManager menu, Playback playback) {
        View view = playback.view();
        menu.add(Commands.check("allBranches", playback.showsAllBranches()));
        menu.add(Commands.check("showSkipped", view.shows(Show.SKIPPED)));
        menu.add(new Separator());
        menu.add(Commands.check("showIes", view.shows(Show.IES)));
        menu.add(Commands.check("showChanges", view.shows(Show.CHANGES)));
        menu.add(Commands.check("showExplanations", view.shows(Show.EXPLANATIONS)));
        menu.add(new Separator());

        MenuManager nodes = new MenuManager("&Nodes");
        Map<String, String> labels = new LinkedHashMap<>();
        playback.trace().lifelines().forEach(node -> labels.put(node.id(), node.label()));
        playback.chart().participants().forEach(node -> labels.putIfAbsent(node.id(), node.label()));
        view.hiddenNodes().forEach(id -> labels.putIfAbsent(id, id));
        labels.forEach((id, label) -> {
            boolean shown = !view.hiddenNodes().contains(id);
            nodes.add(Items.check(label, shown, () -> playback.show(view.hidingNode(id, shown))));
        });
        menu.add(nodes);

        MenuManager protocols = new MenuManager("&Protocols");
        for (String name : playback.chart().inks().keySet()) {
            boolean shown = !view.hiddenProtocols().contains(name);
            protocols.add(Items.check(name, shown, () -> playback.show(view.hidingProtocol(name, shown))));
        }
        menu.add(protocols);
    }
}
