package org.baton.ui.play;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.baton.diagram.chart.View;
import org.baton.engine.insight.Provenance;
import org.baton.ui.Settings;
import org.baton.ui.run.Following;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Subject;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Banner;
import org.baton.ui.widgets.Prose;
import org.eclipse.swt.widgets.Composite;

/** The banners above the diagram: the first hint, what is hidden, the way of a traced value, and refusals. */
final class Notices {
    private static final int LONGEST_VALUE = 60;
    private static final int MOST_STEPS = 12;

    private final Playback playback;
    private final Banner hint;
    private final Banner hidden;
    private final Banner trail;
    private final Banner refusal;
    private Optional<Subject.Datum> traced = Optional.empty();

    Notices(Composite parent, Playback playback) {
        this.playback = playback;
        hint = new Banner(parent, Banner.Tone.NOTE, Settings::dismissHint);
        hidden = new Banner(parent, Banner.Tone.NOTE, () -> {});
        trail = new Banner(parent, Banner.Tone.NOTE, () -> playback.setTraced(null));
        refusal = new Banner(parent, Banner.Tone.WARNING, () -> {});
        if (Settings.showsHint()) {
            hint.say("Press the Down key or click any step. Change what happens in the Scenario view.");
        }
        Following.attach(playback, parent, this::refresh);
    }

    void hideHint() {
        hint.clear();
    }

    void refuse(String reason) {
        refusal.say(reason);
    }

    private void refresh(Set<Playback.Change> changes) {
        if (changes.contains(Playback.Change.RUN)) {
            refusal.clear();
        }
        if (changes.contains(Playback.Change.CHART)) {
            sayWhatIsHidden();
        }
        if (!traced.equals(playback.traced())) {
            traced = playback.traced();
            traced.map(this::way).ifPresentOrElse(trail::say, trail::clear);
            traced.ifPresent(datum -> hint.clear());
        }
    }

    private void sayWhatIsHidden() {
        View view = playback.view();
        Set<String> names = new TreeSet<>(view.hiddenProtocols());
        view.hiddenNodes().forEach(id -> names.add(Wording.node(playback.trace(), id)));
        Prose prose = new Prose();
        if (playback.showsAllBranches()) {
            prose.text("All branches are shown. ")
                    .link("Show only this run", () -> playback.show(playback.view(), false))
                    .text("   ");
        }
        if (!names.isEmpty()) {
            prose.text("Hidden: " + String.join(", ", names) + ". ").link("Show them", this::showAll);
        }
        if (prose.isEmpty()) {
            hidden.clear();
        } else {
            hint.clear();
            hidden.say(prose);
        }
    }

    private void showAll() {
        View view = playback.view();
        playback.show(new View(view.shown(), view.until(), view.folded(), Set.of(), Set.of()));
    }

    private Prose way(Subject.Datum datum) {
        Provenance way = Provenance.of(datum.value());
        String value = datum.value().toString();
        Prose prose = new Prose().text(datum.path() + (value.length() > LONGEST_VALUE ? "" : " = " + value));
        steps(prose, ": created at ", way.created());
        steps(prose, ", carried by ", way.carried());
        return prose.text(".");
    }

    private void steps(Prose prose, String lead, List<Integer> rows) {
        String separator = lead;
        for (int seq : rows.subList(0, Math.min(rows.size(), MOST_STEPS))) {
            prose.text(separator).link(Wording.place(playback.trace().row(seq)), () -> Move.reveal(playback, seq));
            separator = ", ";
        }
        prose.text(rows.size() > MOST_STEPS ? " and " + (rows.size() - MOST_STEPS) + " more" : "");
    }
}
