package org.baton.ui.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baton.catalog.Catalog;
import org.baton.engine.Scenario;
import org.baton.engine.compare.Comparison;
import org.baton.lang.BadInputException;
import org.baton.model.NamedScenario;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.play.Beat;
import org.baton.ui.run.Following;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Scenarios;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** One run of a comparison, with the fields that choose its procedure and its scenario. */
final class Side extends Composite {
    private final BiConsumer<Side, Set<Playback.Change>> listener;
    private final Button tick;
    private final Combo procedures;
    private final List<ProcedureInput> offered = new ArrayList<>();
    private Composite fields;
    private ProcedureInput input;
    private Playback playback;

    /**
     * @param listener hears of each change of the playback, from the first {@link #connect} on
     * @throws BadInputException if the procedure cannot be played
     */
    Side(
            Composite parent,
            ProcedureInput input,
            List<ProcedureInput> files,
            BiConsumer<Side, Set<Playback.Change>> listener) {
        super(parent, SWT.NONE);
        this.input = input;
        this.listener = listener;
        playback = new Playback(input.load(), Scenario.DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 5)
                .spacing(2, 4)
                .applyTo(Widgets.panel(Widgets.wide(this)));
        tick = new Button(this, SWT.RADIO);
        tick.setToolTipText("Show this run in the views, and change it in the Scenario view");
        procedures = Widgets.combo(this, SWT.READ_ONLY);
        files.forEach(file -> offer(file, file.getName()));
        Catalog.shipped().entries().forEach(entry -> offer(ProcedureInput.ofCatalog(entry.id()), entry.label()));
        procedures.select(offered.indexOf(input));
        fields = new Composite(this, SWT.NONE);
    }

    ProcedureInput input() {
        return input;
    }

    Playback playback() {
        return playback;
    }

    Button tick() {
        return tick;
    }

    void onChoice(Consumer<ProcedureInput> action) {
        procedures.addListener(SWT.Selection, event -> {
            action.accept(offered.get(procedures.getSelectionIndex()));
            procedures.select(offered.indexOf(input));
        });
    }

    /** @throws BadInputException if it cannot be played; nothing changes then */
    void load(ProcedureInput other, Scenario like) {
        playback = new Playback(other.load(), Scenario.DEFAULT);
        input = other;
        inherit(like);
        connect();
    }

    /** Makes the choices of another procedure's scenario, if this one can play them; else its own first ones. */
    void inherit(Scenario scenario) {
        try {
            playback.replay(Comparison.inherited(scenario, playback.program()));
        } catch (BadInputException e) {
            playback.replay(Scenario.DEFAULT);
        }
    }

    /** What is tied to a playback lasts as long as its fields do. */
    void connect() {
        fields.dispose();
        fields = Widgets.column(new Composite(this, SWT.NONE));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(tick.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2, 0)
                .applyTo(fields);
        Combo scenarios = Widgets.combo(fields, SWT.READ_ONLY);
        scenarios.addListener(SWT.Selection, event -> {
            List<NamedScenario> named = playback.program().procedure().getScenarios();
            if (scenarios.getSelectionIndex() < named.size()) {
                Scenarios.play(playback, named.get(scenarios.getSelectionIndex()), getShell());
                fill(scenarios);
            }
        });
        new Beat(playback, fields);
        Following.attach(playback, fields, changes -> {
            if (changes.contains(Playback.Change.RUN)) {
                fill(scenarios);
            }
            listener.accept(this, changes);
        });
        requestLayout();
    }

    private void fill(Combo scenarios) {
        List<NamedScenario> named = playback.program().procedure().getScenarios();
        Optional<NamedScenario> playing = Scenarios.named(playback);
        String choices = Wording.choices(playback.scenario());
        String[] items = Stream.concat(
                        named.stream().map(Wording::title), playing.isEmpty() ? Stream.of(choices) : Stream.empty())
                .toArray(String[]::new);
        if (!Arrays.equals(items, scenarios.getItems())) {
            scenarios.setItems(items);
        }
        scenarios.select(playing.map(named::indexOf).orElse(named.size()));
        scenarios.setToolTipText(Widgets.literal(choices));
    }

    private void offer(ProcedureInput procedure, String title) {
        offered.add(procedure);
        procedures.add(title);
    }
}
