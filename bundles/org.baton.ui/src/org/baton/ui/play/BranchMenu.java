package org.baton.ui.play;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.baton.engine.Scenario;
import org.baton.engine.insight.Branch;
import org.baton.engine.insight.Branches;
import org.baton.engine.trace.Trace;
import org.baton.lang.Phrases;
import org.baton.ui.commands.Items;
import org.baton.ui.run.Following;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Offers what else can happen at the current step. Finding that out takes many runs, so it starts in the background. */
final class BranchMenu {
    private final Playback playback;
    private CompletableFuture<Branches> branches = new CompletableFuture<>();

    BranchMenu(Playback playback, RunDiagram diagram, Runnable open) {
        this.playback = playback;
        Control canvas = diagram.viewer().control();
        Display display = canvas.getDisplay();
        Following.attach(playback, canvas, changes -> {
            if (!changes.contains(Playback.Change.RUN)) {
                return;
            }
            diagram.markBranches(Set.of(), open);
            Trace trace = playback.trace();
            Scenario scenario = playback.scenario();
            branches.cancel(false);
            branches = CompletableFuture.supplyAsync(() -> new Branches(trace, scenario), BranchMenu::inBackground);
            branches.thenAcceptAsync(
                    found -> {
                        if (!canvas.isDisposed() && playback.trace() == trace) {
                            diagram.markBranches(found.forks(), open);
                        }
                    },
                    display);
        });
    }

    /** Not in the common pool, which a verification keeps busy. */
    private static void inBackground(@Nullable Runnable task) {
        Job.createSystem("Branches", (ICoreRunnable)
                        monitor -> Objects.requireNonNull(task).run())
                .schedule();
    }

    void fill(IMenuManager menu) {
        int seq = playback.cursor();
        List<Branch> offered = branches.join().at(seq);
        if (offered.isEmpty()) {
            menu.add(Items.notice("Nothing else can happen at this step"));
        }
        for (int i = 0; i < offered.size(); i++) {
            Branch branch = offered.get(i);
            if (i > 0 && branch.kind() != offered.get(i - 1).kind()) {
                menu.add(new Separator());
            }
            menu.add(Items.push(Phrases.shortened(branch.label(), 90), () -> {
                playback.replay(branch.scenario());
                Move.reveal(playback, branch.kind() == Branch.Kind.CANCEL ? seq + 1 : seq);
            }));
        }
    }
}
