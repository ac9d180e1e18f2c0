package org.baton.ui.views;

import java.util.function.BiConsumer;
import org.baton.engine.insight.Breakpoint;
import org.baton.ui.commands.Commands;
import org.baton.ui.commands.Items;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.baton.ui.run.PlaybackView;
import org.baton.ui.run.Stops;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.LineTree;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Where playing stops. */
public final class BreakpointsView extends PlaybackView {
    public static final String ID = "org.baton.ui.breakpoints";

    public BreakpointsView() {
        super(Playback.Change.BREAKPOINTS, Playback.Change.RUN);
    }

    @Override
    protected Content createContent(Composite parent) {
        Composite column = Widgets.column(new Composite(parent, SWT.NONE));
        LineTree tree = new LineTree(column);
        Widgets.remark(
                Widgets.padded(column),
                "Press " + Commands.keys("breakpoint")
                        + " to stop at the selected step, or where the selected context value changes.");
        tree.onOpen(line -> withBreakpoint(
                tree, (playback, stop) -> Stops.next(playback, stop).ifPresent(seq -> Move.reveal(playback, seq))));
        tree.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.DEL) {
                withBreakpoint(tree, Playback::toggle);
            }
        });
        tree.setMenu(Items.popUp(tree, menu -> {
            menu.add(Items.push("Remove", () -> withBreakpoint(tree, Playback::toggle)));
            menu.add(Commands.item("clearBreakpoints"));
        }));
        return new Content(
                column,
                (playback, changes) -> tree.show(playback.breakpoints().all().stream()
                        .map(stop -> line(playback, stop))
                        .toList()));
    }

    private static Line line(Playback playback, Breakpoint stop) {
        Prose text = new Prose()
                .text(stop.toString())
                .muted(Stops.next(playback, stop).isEmpty() ? "  not in this run" : "");
        return new Line(stop.toString(), text).icon(Icon.BREAKPOINT).subject(stop);
    }

    private void withBreakpoint(LineTree tree, BiConsumer<Playback, Breakpoint> action) {
        playback().ifPresent(playback -> tree.selection().ifPresent(line -> {
            if (line.subject() instanceof Breakpoint stop) {
                action.accept(playback, stop);
            }
        }));
    }
}
