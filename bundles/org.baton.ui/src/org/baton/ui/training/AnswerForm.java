package org.baton.ui.training;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.engine.trace.Lifeline;
import org.baton.training.question.Question;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The choices of an open question. For an arrow they are message names, and its ends are picked on the diagram. */
final class AnswerForm extends Composite {
    private final Question question;
    private final Board board;
    private final Map<String, Button> buttons = new LinkedHashMap<>();
    private final List<String> picked = new ArrayList<>();
    private final List<Combo> ends = new ArrayList<>();
    private final List<String> nodes;
    private Runnable listener = () -> {};

    AnswerForm(Composite parent, Question question, Board board) {
        super(parent, SWT.NONE);
        this.question = question;
        this.board = board;
        nodes = question.run().trace().lifelines().stream().map(Lifeline::id).toList();
        Widgets.column(this);
        boolean arrow = question.form() == Question.Form.ARROW;
        Composite choices = Widgets.wide(new Composite(this, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(arrow ? 2 : 1)
                .equalWidth(true)
                .margins(9, 0)
                .spacing(6, 1)
                .applyTo(choices);
        int style = arrow || question.form() == Question.Form.ONE ? SWT.RADIO : SWT.CHECK;
        for (String choice : arrow ? question.messages() : question.choices()) {
            Button button = Widgets.wide(new Button(choices, style | SWT.WRAP));
            button.setFont(Widgets.denseFont());
            button.addListener(SWT.Selection, event -> {
                picked.remove(choice);
                if (button.getSelection()) {
                    picked.add(choice);
                }
                changed();
            });
            buttons.put(choice, button);
        }
        if (arrow) {
            Composite bar = Parts.bar(this, 4);
            for (String end : List.of("From", "To")) {
                Combo combo = Parts.combo(bar, end, SWT.READ_ONLY);
                combo.setItems(nodes.stream().map(question.run()::label).toArray(String[]::new));
                combo.addListener(SWT.Selection, event -> changed());
                ends.add(combo);
            }
            board.onNode(this::pickNode);
        }
        changed();
    }

    String hint() {
        return switch (question.form()) {
            case ONE -> "Pick one.";
            case SEVERAL -> "Tick all that apply.";
            case ORDER -> "Tick them in order, from first to last.";
            case ARROW -> "Pick the message, and click its sender and its final receiver in the diagram.";
        };
    }

    /** @param onChange also runs at once */
    void connect(Runnable onChange, Runnable onEnter) {
        listener = onChange;
        onChange.run();
        Stream.<Control>concat(buttons.values().stream(), ends.stream())
                .forEach(control -> Parts.onEnter(control, onEnter));
    }

    /** None until it is complete. */
    Optional<List<String>> answer() {
        if (picked.size() < (question.form() == Question.Form.ORDER ? buttons.size() : 1)) {
            return Optional.empty();
        }
        if (ends.isEmpty()) {
            return Optional.of(List.copyOf(picked));
        }
        return end(0).isEmpty() || end(1).isEmpty() || end(0).equals(end(1))
                ? Optional.empty()
                : Optional.of(List.of(question.run().arrow(picked.get(0), end(0), end(1))));
    }

    private String end(int which) {
        int index = ends.get(which).getSelectionIndex();
        return index < 0 ? "" : nodes.get(index);
    }

    /** The first click picks the sender and the second the receiver; a third starts again. */
    private void pickNode(String id) {
        boolean receiver = !end(0).isEmpty() && end(1).isEmpty() && !id.equals(end(0));
        ends.get(1).deselectAll();
        ends.get(receiver ? 1 : 0).select(nodes.indexOf(id));
        changed();
        // Enter is to give the answer, and the click has taken the focus to the diagram.
        setFocus();
    }

    private void changed() {
        buttons.forEach((choice, button) -> {
            boolean numbered = question.form() == Question.Form.ORDER && picked.contains(choice);
            button.setText(Widgets.literal((numbered ? picked.indexOf(choice) + 1 + ".  " : "") + choice));
        });
        if (!ends.isEmpty()) {
            board.sketch(picked.isEmpty() ? "" : picked.get(0), end(0), end(0).equals(end(1)) ? "" : end(1));
        }
        listener.run();
    }

    /** SWT gives no focus to a radio button that is not selected, unless it is forced to. */
    @Override
    public boolean setFocus() {
        Button button =
                buttons.get(picked.isEmpty() ? buttons.keySet().iterator().next() : picked.get(0));
        return !button.isDisposed() && button.forceFocus();
    }
}
