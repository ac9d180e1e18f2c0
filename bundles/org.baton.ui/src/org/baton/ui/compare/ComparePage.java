package org.baton.ui.compare;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baton.engine.compare.Comparison;
import org.baton.engine.compare.Pair;
import org.baton.engine.trace.Row;
import org.baton.lang.BadInputException;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.baton.ui.run.PlaybackMemento;
import org.baton.ui.widgets.Banner;
import org.baton.ui.widgets.DetailedTree;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** The two sides, and their steps in one aligned list. The selected line is the cursor of the side that is ticked. */
final class ComparePage extends Composite {
    private final IWorkbenchPage page;
    private final Consumer<CompareInput> onInput;
    private final Side left;
    private final Side right;
    private final Banner refusal;
    private final Label total;
    private final Button onlyDifferences;
    private final DetailedTree list;
    private Side ticked;
    private List<Pair> pairs = List.of();

    /**
     * @param onInput is told when a side gets another procedure
     * @throws BadInputException if one of the procedures cannot be played
     */
    ComparePage(Composite parent, IWorkbenchPage page, CompareInput input, Consumer<CompareInput> onInput) {
        super(parent, SWT.NONE);
        this.page = page;
        this.onInput = onInput;
        Widgets.column(this);
        Composite sides = Widgets.wide(new Composite(this, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(0, 0)
                .applyTo(sides);
        left = new Side(sides, input.left(), files(input), this::changed);
        right = new Side(sides, input.right(), files(input), this::changed);
        ticked = right;
        refusal = new Banner(this, Banner.Tone.WARNING, () -> {});
        Widgets.rule(this);
        list = Widgets.filling(new DetailedTree(this));
        Widgets.rule(this);
        Composite foot = Widgets.padded(this);
        ((GridLayout) foot.getLayout()).numColumns = 2;
        total = Widgets.remark(foot, "");
        onlyDifferences = new Button(foot, SWT.CHECK);
        onlyDifferences.setFont(Widgets.denseFont());
        onlyDifferences.setText("Only differences");
        onlyDifferences.addListener(SWT.Selection, event -> compare());
        list.lines()
                .onSelect(
                        line -> withRow(line.subject(), row -> ticked.playback().moveTo(row.seq())));
        list.lines().onOpen(line -> withRow(line.subject(), this::openInDiagram));
        for (Side side : List.of(left, right)) {
            side.tick().addListener(SWT.Selection, event -> tick(side));
            side.onChoice(procedure -> load(side, procedure));
            side.connect();
        }
        tick(right);
    }

    Side left() {
        return left;
    }

    Side right() {
        return right;
    }

    Side ticked() {
        return ticked;
    }

    @Override
    public boolean setFocus() {
        return list.setFocus();
    }

    void saveState(IMemento memento) {
        PlaybackMemento.save(left.playback(), memento.createChild("left"));
        PlaybackMemento.save(right.playback(), memento.createChild("right"));
        memento.putBoolean("leftTicked", ticked == left);
        memento.putBoolean("onlyDifferences", onlyDifferences.getSelection());
    }

    void restoreState(IMemento memento) {
        tick(Boolean.TRUE.equals(memento.getBoolean("leftTicked")) ? left : right);
        onlyDifferences.setSelection(Boolean.TRUE.equals(memento.getBoolean("onlyDifferences")));
        try {
            PlaybackMemento.restore(left.playback(), Objects.requireNonNull(memento.getChild("left")));
            PlaybackMemento.restore(right.playback(), Objects.requireNonNull(memento.getChild("right")));
        } catch (BadInputException e) {
            refusal.say("A procedure has changed since it was last open: " + e.getMessage());
        }
    }

    /** The user's own files that are open. */
    private List<ProcedureInput> files(CompareInput input) {
        Stream<ProcedureInput> open = Stream.of(page.getEditorReferences()).flatMap(ComparePage::inputOf);
        return Stream.concat(Stream.of(input.left(), input.right()), open)
                .filter(it -> !it.shipped())
                .distinct()
                .toList();
    }

    private static Stream<ProcedureInput> inputOf(IEditorReference editor) {
        try {
            return editor.getEditorInput() instanceof ProcedureInput input ? Stream.of(input) : Stream.empty();
        } catch (PartInitException e) {
            // That editor says so itself when it is shown.
            return Stream.empty();
        }
    }

    private void load(Side side, ProcedureInput procedure) {
        try {
            side.load(procedure, (side == left ? right : left).playback().scenario());
            onInput.accept(new CompareInput(left.input(), right.input()));
            tick(side);
        } catch (BadInputException e) {
            refusal.say(procedure.getName() + " cannot be played: " + e.getMessage());
        }
    }

    private void tick(Side side) {
        ticked = side;
        left.tick().setSelection(side == left);
        right.tick().setSelection(side == right);
        ActivePlayback.replaced();
    }

    private void changed(Side side, Set<Playback.Change> changes) {
        if (changes.contains(Playback.Change.RUN)) {
            compare();
        } else if (side == ticked && changes.contains(Playback.Change.CURSOR)) {
            selectCursor();
        }
    }

    private void compare() {
        Comparison comparison =
                Comparison.of(left.playback().trace(), right.playback().trace());
        pairs = comparison.pairs();
        refusal.clear();
        total.setText(comparison.describe());
        list.lines().deselect();
        list.show(PairLines.of(comparison, onlyDifferences.getSelection()));
        selectCursor();
    }

    private void selectCursor() {
        pairs.stream()
                .filter(pair -> rowOf(pair, ticked) == ticked.playback().row())
                .findFirst()
                .ifPresent(list.lines()::select);
        list.lines().showSelection();
    }

    private @Nullable Row rowOf(Pair pair, Side side) {
        return side == left ? pair.left() : pair.right();
    }

    /** A step that only the other side has ticks that side. */
    private void withRow(@Nullable Object subject, Consumer<Row> action) {
        if (subject instanceof Pair pair) {
            if (rowOf(pair, ticked) == null) {
                tick(ticked == left ? right : left);
            }
            action.accept(Objects.requireNonNull(rowOf(pair, ticked)));
        }
    }

    private void openInDiagram(Row row) {
        try {
            ProcedureEditor.openAt(page, ticked.input(), ticked.playback().scenario(), row.seq());
        } catch (BadInputException e) {
            refusal.say("The procedure has changed since it was compared: " + e.getMessage());
        }
    }
}
