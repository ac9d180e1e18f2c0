package org.baton.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.baton.engine.Scenario;
import org.baton.engine.Tunable;
import org.baton.lang.BadInputException;
import org.baton.lang.OptionInfo;
import org.baton.lang.Phrases;
import org.baton.lang.Program;
import org.baton.model.NamedScenario;
import org.baton.ui.commands.Commands;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Scenarios;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/** The fields of the Scenario view, for one procedure. */
final class ScenarioForm extends Composite {
    private static final int GAP = 7;

    private final Playback playback;
    private final Program program;
    private final Consumer<String> refuse;
    private final List<Runnable> updates = new ArrayList<>();
    private int width;

    ScenarioForm(ScrolledComposite scroller, Playback playback, Consumer<String> refuse) {
        super(scroller, SWT.NONE);
        this.playback = playback;
        this.refuse = refuse;
        program = playback.program();
        scroller.setContent(this);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, GAP).applyTo(Widgets.panel(this));
        namedScenarios();
        mishap(Wording::cancel, Scenarios::uncancelled);
        mishap(Wording::loss, it -> new Scenario(it.values(), it.cancelAfter(), null));
        if (program.offeredOptions().isEmpty()) {
            Widgets.remark(this, "This procedure has no options.");
        }
        program.offeredOptions().forEach(this::option);
        tunables();
        saving();
    }

    boolean isFor(Playback other) {
        return other == playback && other.program() == program;
    }

    void refresh() {
        updates.forEach(Runnable::run);
        reflow();
    }

    /** Wrapping the meanings is slow, so a change of height alone does not do it. */
    void resized() {
        if (getParent().getClientArea().width != width) {
            reflow();
        }
    }

    private void reflow() {
        ScrolledComposite scroller = (ScrolledComposite) getParent();
        width = scroller.getClientArea().width;
        scroller.setMinHeight(computeSize(width, SWT.DEFAULT).y);
        // Computing the size has just measured everything afresh.
        layout(false, true);
    }

    private void replay(Scenario scenario) {
        try {
            playback.replay(scenario);
        } catch (BadInputException e) {
            refuse.accept("Not changed: " + e.getMessage());
            refresh();
        }
    }

    private void namedScenarios() {
        List<NamedScenario> named = program.procedure().getScenarios();
        if (named.isEmpty()) {
            return;
        }
        Combo combo = combo(
                this,
                Stream.concat(named.stream().map(Wording::title), Stream.of("Your own choices"))
                        .toList());
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() < named.size()) {
                replay(Scenario.of(named.get(combo.getSelectionIndex())));
            }
        });
        updates.add(() -> {
            Optional<NamedScenario> playing = Scenarios.named(playback);
            combo.select(playing.map(named::indexOf).orElse(named.size()));
            combo.setToolTipText(
                    Widgets.literal(playing.map(NamedScenario::getDescription).orElse("")));
        });
    }

    /** A cancel or a loss that was chosen in the diagram, and a link that takes it back. */
    private void mishap(Function<Scenario, String> describe, UnaryOperator<Scenario> without) {
        Link link = Widgets.wide(new Link(this, SWT.WRAP));
        link.setFont(Widgets.denseFont());
        link.addListener(SWT.Selection, event -> replay(without.apply(playback.scenario())));
        updates.add(() -> {
            String text = describe.apply(playback.scenario());
            link.setText(Widgets.literal(text) + ". <a>Undo</a>");
            Widgets.show(link, !text.isEmpty());
        });
    }

    private void option(OptionInfo option) {
        Composite field = field(this);
        Control input;
        if (option.isYesNo()) {
            Button box = new Button(field, SWT.CHECK);
            box.setText(option.name());
            box.setFont(Widgets.denseBoldFont());
            box.addListener(SWT.Selection, event -> choose(option, box.getSelection() ? "yes" : "no"));
            updates.add(() -> box.setSelection(value(option).equals("yes")));
            input = box;
        } else {
            name(field, option.name());
            Combo combo = combo(field, option.values());
            combo.addListener(
                    SWT.Selection, event -> choose(option, option.values().get(combo.getSelectionIndex())));
            updates.add(() -> combo.select(option.values().indexOf(value(option))));
            input = combo;
        }
        Label meaning = spanning(Widgets.remark(field, ""));
        updates.add(() -> {
            boolean ignored = playback.trace().choices().ignored().contains(option.name());
            String chosen =
                    option.valueMeanings().get(Math.max(0, option.values().indexOf(value(option))));
            input.setEnabled(!ignored);
            meaning.setText(Widgets.literal(
                    Phrases.sentences(option.meaning(), ignored ? "It has no bearing on this scenario" : chosen)));
        });
    }

    private String value(OptionInfo option) {
        return playback.trace().choices().value(option.name());
    }

    private void choose(OptionInfo option, String value) {
        replay(playback.scenario().choosing(option.name(), value));
    }

    private void saving() {
        Link save = Widgets.wide(new Link(this, SWT.WRAP));
        save.setFont(Widgets.denseFont());
        save.setText("<a>Save this scenario…</a>");
        // Saving replaces this form.
        save.addListener(SWT.Selection, event -> getDisplay().asyncExec(() -> Commands.run("saveScenario")));
    }

    private void tunables() {
        List<Tunable> tunables = Tunable.of(program);
        if (tunables.isEmpty()) {
            return;
        }
        Link more = Widgets.wide(new Link(this, SWT.WRAP));
        more.setFont(Widgets.denseFont());
        more.setText("<a>Starting values, timers and latencies…</a>");
        Runnable expand = () -> {
            Widgets.show(more, false);
            Widgets.rule(this);
            tunables.forEach(this::tunable);
        };
        if (playback.trace().choices().settings().isEmpty()) {
            more.addListener(SWT.Selection, event -> {
                expand.run();
                refresh();
            });
        } else {
            expand.run();
        }
    }

    private void tunable(Tunable tunable) {
        Composite field = field(this);
        spanning(name(field, tunable.name()));
        Text text = spanning(Widgets.wide(new Text(field, SWT.BORDER)));
        text.setFont(Widgets.denseFont());
        text.setMessage(tunable.defaultValue());
        spanning(Widgets.remark(field, tunable.meaning()));
        Supplier<String> current =
                () -> playback.trace().choices().settings().getOrDefault(tunable.name(), tunable.defaultValue());
        Listener commit = event -> {
            String typed = text.getText().isBlank()
                    ? tunable.defaultValue()
                    : text.getText().strip();
            if (!typed.equals(current.get())) {
                replay(
                        typed.equals(tunable.defaultValue())
                                ? Scenarios.without(playback.scenario(), tunable.name())
                                : playback.scenario().with(tunable.name(), typed));
            }
        };
        text.addListener(SWT.DefaultSelection, commit);
        text.addListener(SWT.FocusOut, commit);
        updates.add(() -> text.setText(current.get()));
    }

    private static Composite field(Composite parent) {
        Composite field = Widgets.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 1).applyTo(field);
        return field;
    }

    private static <T extends Control> T spanning(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .span(2, 1)
                .applyTo(control);
        return control;
    }

    private static Label name(Composite field, String name) {
        Label label = new Label(field, SWT.NONE);
        label.setFont(Widgets.denseBoldFont());
        label.setText(name);
        return label;
    }

    private Combo combo(Composite parent, List<String> items) {
        Combo combo = Widgets.combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        // The wheel scrolls the form, and does not change the run on the way.
        combo.addListener(SWT.MouseWheel, wheel -> {
            wheel.doit = false;
            ScrolledComposite scroller = (ScrolledComposite) getParent();
            scroller.setOrigin(0, scroller.getOrigin().y - 2 * GAP * wheel.count);
        });
        return combo;
    }
}
