package org.baton.ui.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baton.edit.Source;
import org.baton.edit.design.Board;
import org.baton.edit.design.Spot;
import org.baton.lang.BadInputException;
import org.baton.lang.Problem;
import org.baton.model.Node;
import org.baton.ui.commands.Items;
import org.baton.ui.commands.PlainKeys;
import org.baton.ui.gef.design.DesignViewer;
import org.baton.ui.session.Session;
import org.baton.ui.sheet.Dialogs;
import org.baton.ui.widgets.Theme;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/** The procedure with all its branches, and the tools to change it. It is laid out only while it is in sight. */
public final class DesignPage extends Composite {
    private final Session session;
    private final DesignActions actions;
    private final DesignBar bar;
    private final Label hint;
    private final Composite holder;
    private Optional<DesignViewer> viewer = Optional.empty();
    private Optional<Source> drawn = Optional.empty();
    private boolean inSight;
    private double lastY;

    public DesignPage(Composite parent, Session session) {
        super(parent, SWT.NONE);
        this.session = session;
        Widgets.column(this);
        actions = new DesignActions(session, this);
        bar = new DesignBar(this, actions);
        Widgets.rule(this);
        holder = Widgets.filling(Widgets.column(new Composite(this, SWT.NONE)));
        Widgets.rule(this);
        hint = Widgets.remark(Widgets.padded(this), "");
        session.follow(this, this::refresh);
    }

    public DesignActions actions() {
        return actions;
    }

    /** None for a library, or while the text has never been sound. */
    public Optional<DesignViewer> viewer() {
        return viewer.filter(it -> drawn.equals(session.shown()));
    }

    public void setInSight(boolean visible) {
        inSight = visible;
        refresh(Session.News.REVEAL);
    }

    private void refresh(Session.News news) {
        if (!inSight) {
            return;
        }
        String trouble = "";
        try {
            session.shown().filter(source -> !drawn.equals(Optional.of(source))).ifPresent(this::draw);
        } catch (BadInputException e) {
            trouble = Dialogs.sentence(
                    e.problems().stream().map(Problem::message).findFirst().orElse(String.valueOf(e.getMessage())));
        }
        viewer().ifPresent(it -> showSelection(it, news != Session.News.SELECTION));
        hint.setText(trouble.isEmpty() ? actions.hint() : trouble);
        bar.refresh(session.document());
    }

    private void draw(Source source) {
        actions.forgetPlace();
        if (viewer.isPresent()) {
            viewer.get().show(source.program());
        } else {
            DesignViewer made =
                    new DesignViewer(holder, source.program(), Theme.current().palette(), new Mouse(session, this));
            viewer = Optional.of(made);
            Canvas canvas = Widgets.filling(made.diagram().control());
            Theme.onChange(
                    canvas, () -> made.diagram().setPalette(Theme.current().palette()));
            PlainKeys.activate(canvas, "designKeys");
            canvas.setMenu(Items.popUp(canvas, actions::fill));
            canvas.addListener(SWT.KeyDown, key -> walk(made.board(), key));
            layout(true, true);
        }
        drawn = Optional.of(source);
    }

    /** Another page may have selected an element without saying in which use of its fragment. */
    private void showSelection(DesignViewer in, boolean reveal) {
        Board board = in.board();
        List<Spot> shown = session.selection().stream()
                .map(spot -> board.partOf(spot).isPresent() ? spot : board.locate(spot.element(), lastY))
                .toList();
        session.select(shown);
        in.select(shown, shown.isEmpty() ? actions.place() : Optional.empty());
        shown.stream().findFirst().ifPresent(first -> {
            board.partOf(first).ifPresent(part -> lastY = part.bounds().y());
            if (reveal) {
                in.reveal(first);
            }
        });
    }

    void showPlace() {
        refresh(Session.News.SELECTION);
    }

    /** Up and Down go through the steps and frames, Left and Right through the nodes; with Shift they add. */
    private void walk(Board board, Event key) {
        boolean sideways = key.keyCode == SWT.ARROW_LEFT || key.keyCode == SWT.ARROW_RIGHT;
        int direction = key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_RIGHT ? 1 : -1;
        if (key.keyCode == SWT.ESC) {
            actions.forgetPlace();
            session.select(List.of());
            showPlace();
        } else if (sideways || key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN) {
            key.doit = false;
            List<Spot> all = board.parts().stream()
                    .flatMap(part -> board.spotOf(part).stream())
                    .filter(spot -> spot.element() instanceof Node == sideways)
                    .toList();
            List<Spot> selected = new ArrayList<>(session.selection());
            int next = selected.isEmpty() ? 0 : all.indexOf(selected.get(selected.size() - 1)) + direction;
            if (next >= 0 && next < all.size()) {
                selected.removeIf(spot -> (key.stateMask & SWT.SHIFT) == 0 || spot.equals(all.get(next)));
                selected.add(all.get(next));
                session.select(selected);
                viewer().ifPresent(it -> it.reveal(all.get(next)));
            }
        }
    }

    @Override
    public boolean setFocus() {
        return viewer.isPresent() ? viewer.get().diagram().control().forceFocus() : forceFocus();
    }
}
