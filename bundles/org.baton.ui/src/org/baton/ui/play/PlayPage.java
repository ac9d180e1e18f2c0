package org.baton.ui.play;

import java.util.Optional;
import java.util.Set;
import org.baton.lang.BadInputException;
import org.baton.ui.commands.Commands;
import org.baton.ui.commands.Items;
import org.baton.ui.commands.ShowMenu;
import org.baton.ui.gef.Zoom;
import org.baton.ui.run.Following;
import org.baton.ui.run.Playback;
import org.baton.ui.run.PlaybackMemento;
import org.baton.ui.run.Subject;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.ProseBox;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IMemento;

/** Plays one {@link Playback}: the controls, the diagram and the explanation of the step. */
public final class PlayPage extends Composite {
    private static final int LEAST_EXPLANATION_LINES = 4;

    private final Playback playback;
    private final Transport transport;
    private final Notices notices;
    private final RunDiagram diagram;
    private final ProseBox explanation;
    private final Menu branchMenu;

    public PlayPage(Composite parent, Playback playback) {
        super(parent, SWT.NONE);
        this.playback = playback;
        Widgets.column(this);
        transport = Widgets.wide(new Transport(this, playback));
        Widgets.rule(this);
        notices = new Notices(this, playback);
        diagram = new RunDiagram(this, playback);
        Canvas canvas = Widgets.filling(diagram.viewer().control());
        Widgets.rule(this);
        explanation = Widgets.wide(new ProseBox(this));
        explanation.setFont(JFaceResources.getDefaultFont());
        new Beat(playback, this);

        BranchMenu branches = new BranchMenu(playback, diagram, this::offerBranches);
        branchMenu = Items.popUp(canvas, branches::fill);
        canvas.setMenu(Items.popUp(canvas, menu -> fillContextMenu(menu, branches)));

        Following.attach(playback, this, new Playback.Listener() {
            private Optional<Subject.Datum> traced = Optional.empty();

            @Override
            public void changed(Set<Playback.Change> changes) {
                explanation.show(Explanation.of(playback));
                fitExplanation();
                if (!traced.equals(playback.traced())) {
                    traced = playback.traced();
                    layout();
                    playback.lit()
                            .flatMap(way -> way.created().stream().findFirst())
                            .ifPresent(diagram::reveal);
                }
            }
        });
        // Only once the page has been laid out is it known where the lines break.
        addListener(SWT.Resize, event -> {
            layout();
            fitExplanation();
        });
    }

    public Playback playback() {
        return playback;
    }

    public RunDiagram diagram() {
        return diagram;
    }

    @Override
    public boolean setFocus() {
        return diagram.viewer().control().forceFocus();
    }

    /** For a page that has a banner of its own above it. */
    public void withoutHint() {
        notices.hideHint();
    }

    public void focusSlider() {
        transport.focusSlider();
    }

    /** Opens the menu of what else can happen at the current step. */
    public void offerBranches() {
        branchMenu.setLocation(diagram.anchor());
        branchMenu.setVisible(true);
    }

    public void saveState(IMemento memento) {
        PlaybackMemento.save(playback, memento);
        Zoom zoom = diagram.viewer().zoom();
        if (!zoom.fitted()) {
            memento.putFloat("zoom", (float) zoom.scale());
        }
    }

    public void restoreState(IMemento memento) {
        Optional.ofNullable(memento.getFloat("zoom")).ifPresent(scale -> diagram.zoom(zoom -> new Zoom(false, scale)));
        try {
            PlaybackMemento.restore(playback, memento);
        } catch (BadInputException e) {
            notices.refuse("The procedure has changed since it was last open: " + e.getMessage());
        }
    }

    /** A long text takes room from the diagram, up to a third of the page, and past that it scrolls. */
    private void fitExplanation() {
        int wanted = Math.min(explanation.heightOfText(), getSize().y / 3);
        int height = Math.max(explanation.heightOf(LEAST_EXPLANATION_LINES), wanted);
        if (explanation.getLayoutData() instanceof GridData room && room.heightHint != height) {
            room.heightHint = height;
            layout(new Control[] {explanation});
        }
    }

    private void fillContextMenu(IMenuManager menu, BranchMenu branches) {
        if (playback.selection() instanceof Subject.Node node) {
            String label = Wording.node(playback.trace(), node.id());
            menu.add(Items.push(
                    "Hide " + label, () -> playback.show(playback.view().hidingNode(node.id(), true))));
        } else if (!(playback.selection() instanceof Subject.Unplayed)) {
            branches.fill(menu);
            menu.add(new Separator());
            menu.add(Commands.item("breakpoint"));
            menu.add(Commands.item("fold"));
        }
        menu.add(new Separator());
        MenuManager shown = new MenuManager("&Show");
        ShowMenu.fill(shown, playback);
        menu.add(shown);
        menu.add(Commands.item("copyImage"));
    }
}
