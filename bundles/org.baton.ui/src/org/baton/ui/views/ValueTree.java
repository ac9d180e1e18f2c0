package org.baton.ui.views;

import java.util.Optional;
import java.util.function.Supplier;
import org.baton.ui.commands.Commands;
import org.baton.ui.commands.Items;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Stops;
import org.baton.ui.run.Subject;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.LineTree;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Makes a tree of values select them in the playback, trace them on a double click, and offer a menu. */
final class ValueTree {
    private ValueTree() {}

    static void connect(LineTree tree, Supplier<Optional<Playback>> active) {
        tree.onSelect(line -> active.get().ifPresent(playback -> {
            if (line.subject() instanceof Subject subject) {
                playback.select(subject);
            }
        }));
        tree.onOpen(line -> active.get().ifPresent(playback -> {
            if (line.subject() instanceof Subject.Datum datum) {
                playback.setTraced(datum);
            }
        }));
        tree.setMenu(Items.popUp(tree, menu -> active.get()
                .ifPresent(playback -> tree.selection().ifPresent(line -> fill(menu, playback, line)))));
    }

    private static void fill(IMenuManager menu, Playback playback, Line line) {
        String text = line.text().toString();
        if (line.subject() instanceof Subject.Datum datum) {
            playback.select(datum);
            menu.add(Commands.item("trace"));
            text = datum.value().toString();
        }
        if (line.subject() instanceof Subject subject) {
            Stops.watching(subject)
                    .ifPresent(stop -> menu.add(Items.check(
                            "Stop When This Changes",
                            playback.breakpoints().all().contains(stop),
                            () -> playback.toggle(stop))));
        }
        String copied = text.strip();
        if (!copied.isEmpty()) {
            menu.add(Items.push("Copy", () -> {
                Clipboard clipboard = new Clipboard(Display.getCurrent());
                clipboard.setContents(new Object[] {copied}, new Transfer[] {TextTransfer.getInstance()});
                clipboard.dispose();
            }));
        }
    }
}
