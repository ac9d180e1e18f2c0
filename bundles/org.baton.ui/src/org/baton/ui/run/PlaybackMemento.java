package org.baton.ui.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.diagram.chart.Show;
import org.baton.diagram.chart.View;
import org.baton.engine.Scenario;
import org.baton.engine.insight.Breakpoint;
import org.baton.engine.insight.Breakpoints;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.StepRef;
import org.eclipse.ui.IMemento;

/** Keeps a playback from one start of the workbench to the next. */
public final class PlaybackMemento {
    private PlaybackMemento() {}

    public static void save(Playback playback, IMemento memento) {
        Scenario scenario = playback.scenario();
        scenario.values()
                .forEach((name, value) -> memento.createChild("value", name).putString("value", value));
        memento.putString("cancelAfter", Objects.toString(scenario.cancelAfter(), ""));
        Scenario.Loss loss = scenario.loss();
        if (loss != null) {
            memento.putString("lose", loss.step().toString());
            memento.putBoolean("once", loss.once());
        }
        memento.putString("at", playback.trace().refOf(playback.cursor()).toString());

        View view = playback.view();
        memento.putBoolean("allBranches", playback.showsAllBranches());
        view.shown().forEach(what -> memento.createChild("shown", what.name()));
        view.folded().forEach(key -> memento.createChild("folded", key));
        view.hiddenNodes().forEach(id -> memento.createChild("hiddenNode", id));
        view.hiddenProtocols().forEach(name -> memento.createChild("hiddenProtocol", name));
        playback.breakpoints().all().forEach(breakpoint -> save(breakpoint, memento));
    }

    private static void save(Breakpoint breakpoint, IMemento memento) {
        if (breakpoint instanceof Breakpoint.OnStep step) {
            IMemento child = memento.createChild("stopAt", step.name());
            child.putString("phase", step.position().phase());
            child.putBoolean("failure", step.position().failure());
            child.putString("step", step.position().step());
            child.putInteger("depth", step.position().depth());
        } else if (breakpoint instanceof Breakpoint.OnChange change) {
            memento.createChild("stopOnChange", change.node()).putString("path", change.path());
        }
    }

    /** @throws BadInputException if the procedure no longer has the scenario or the step; the rest is restored first */
    public static void restore(Playback playback, IMemento memento) {
        Set<String> names = ids(memento, "shown");
        Set<Show> shown = EnumSet.allOf(Show.class);
        shown.removeIf(what -> !names.contains(what.name()));
        View view = new View(
                shown,
                View.SCREEN.until(),
                ids(memento, "folded"),
                ids(memento, "hiddenNode"),
                ids(memento, "hiddenProtocol"));
        playback.show(view, flag(memento, "allBranches"));
        playback.setBreakpoints(breakpoints(memento));
        playback.replay(scenario(memento));
        playback.moveTo(playback.trace().at(StepRef.parse(text(memento, "at"))).seq());
    }

    private static Scenario scenario(IMemento memento) {
        Scenario scenario = Scenario.DEFAULT;
        for (IMemento value : memento.getChildren("value")) {
            scenario = scenario.with(value.getID(), text(value, "value"));
        }
        if (!text(memento, "cancelAfter").isEmpty()) {
            scenario = scenario.cancelledAfter(StepRef.parse(text(memento, "cancelAfter")));
        }
        String lost = text(memento, "lose");
        return lost.isEmpty() ? scenario : scenario.losing(StepRef.parse(lost), flag(memento, "once"));
    }

    private static Breakpoints breakpoints(IMemento memento) {
        List<Breakpoint> all = new ArrayList<>();
        for (IMemento stop : memento.getChildren("stopAt")) {
            int depth = Objects.requireNonNullElse(stop.getInteger("depth"), 0);
            Position position = new Position(text(stop, "phase"), flag(stop, "failure"), text(stop, "step"), depth);
            all.add(new Breakpoint.OnStep(position, stop.getID()));
        }
        for (IMemento stop : memento.getChildren("stopOnChange")) {
            all.add(new Breakpoint.OnChange(stop.getID(), text(stop, "path")));
        }
        return new Breakpoints(all);
    }

    private static Set<String> ids(IMemento memento, String type) {
        return Arrays.stream(memento.getChildren(type)).map(IMemento::getID).collect(Collectors.toSet());
    }

    private static String text(IMemento memento, String key) {
        return Objects.toString(memento.getString(key), "");
    }

    private static boolean flag(IMemento memento, String key) {
        return Boolean.TRUE.equals(memento.getBoolean(key));
    }
}
