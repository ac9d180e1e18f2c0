package org.baton.ui.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.baton.diagram.network.Network;
import org.baton.lang.Phrases;
import org.baton.ui.commands.PlainKeys;
import org.baton.ui.gef.NetworkViewer;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Subject;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Theme;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The picture of the network, with the choice of a bearer below it. A click selects a node, or goes to a message. */
public final class NetworkPane extends Composite {
    private final Supplier<Optional<Playback>> active;
    private final NetworkViewer viewer;
    private final Composite choice;
    private Optional<Network> network = Optional.empty();
    private List<String> bearers = List.of();
    private String bearer = "";

    NetworkPane(Composite parent, Supplier<Optional<Playback>> active) {
        super(parent, SWT.NONE);
        this.active = active;
        Widgets.column(this);
        viewer = new NetworkViewer(this, Theme.current().palette());
        choice = Widgets.wide(new Composite(this, SWT.NONE));
        RowLayoutFactory.fillDefaults()
                .center(true)
                .extendedMargins(8, 0, 0, 2)
                .spacing(6)
                .applyTo(choice);

        Canvas canvas = Widgets.filling(viewer.control());
        Theme.onChange(canvas, () -> viewer.setPalette(Theme.current().palette()));
        PlainKeys.stepIn(canvas);
        canvas.addListener(SWT.MouseDown, mouse -> active.get()
                .ifPresent(playback -> click(playback, new Point(mouse.x, mouse.y))));
        canvas.addListener(SWT.MouseMove, mouse -> {
            String tip = Widgets.literal(tip(new Point(mouse.x, mouse.y)));
            if (!tip.equals(canvas.getToolTipText())) {
                canvas.setToolTipText(tip);
            }
        });
    }

    public NetworkViewer viewer() {
        return viewer;
    }

    @Override
    public boolean setFocus() {
        return viewer.control().forceFocus();
    }

    void refresh(Playback playback, Set<Playback.Change> changes) {
        if (changes.contains(Playback.Change.RUN)) {
            Network next = new Network(playback.trace());
            network = Optional.of(next);
            draw(
                    playback,
                    next.bearers().contains(bearer)
                            ? bearer
                            : next.bearers().stream().findFirst().orElse(""));
            offer(next.bearers());
        } else {
            draw(playback, bearer);
        }
    }

    private void draw(Playback playback, String chosen) {
        bearer = chosen;
        Subject selection = playback.selection();
        String node = selection instanceof Subject.Node it
                ? it.id()
                : selection instanceof Subject.Held held ? held.node() : "";
        network.ifPresent(it -> viewer.show(it, playback.cursor(), bearer, node));
    }

    private void offer(List<String> ids) {
        if (!ids.equals(bearers)) {
            bearers = ids;
            Stream.of(choice.getChildren()).forEach(Control::dispose);
            Label label = Widgets.styled(new Label(choice, SWT.NONE), "muted");
            label.setFont(Widgets.denseFont());
            label.setText("Packets of bearer");
            ids.forEach(this::addChoice);
            choice.requestLayout();
        }
        Widgets.show(choice, ids.size() > 1);
    }

    private void addChoice(String id) {
        Button button = new Button(choice, SWT.RADIO);
        button.setFont(Widgets.denseFont());
        button.setText(Widgets.literal(id));
        button.setSelection(id.equals(bearer));
        button.addListener(
                SWT.Selection,
                event -> active.get().filter(it -> button.getSelection()).ifPresent(playback -> draw(playback, id)));
    }

    private void click(Playback playback, Point at) {
        setFocus();
        playback.setPlaying(false);
        viewer.nodeAt(at)
                .ifPresentOrElse(
                        id -> playback.select(new Subject.Node(id)),
                        () -> Move.reveal(
                                playback,
                                viewer.messageAt(at).map(row -> row.seq()).orElse(playback.cursor())));
    }

    private String tip(Point at) {
        return viewer.nodeAt(at)
                .map(id -> active.get()
                        .flatMap(playback -> playback.trace().lifeline(id))
                        .map(node -> Phrases.join(", ", node.type(), node.address()))
                        .orElse(""))
                .or(() -> viewer.messageAt(at).map(row -> "Go to " + Wording.step(row)))
                .orElse("");
    }
}
