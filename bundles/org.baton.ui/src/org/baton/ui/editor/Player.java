package org.baton.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.baton.edit.design.Spot;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Row;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.baton.model.Node;
import org.baton.model.Step;
import org.baton.model.Unit;
import org.baton.ui.play.PlayPage;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Subject;
import org.baton.ui.session.Session;
import org.baton.ui.widgets.Widgets;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IMemento;

/** Keeps the Play page playing the last good version of the text, or saying why there is none. */
final class Player {
    private final Composite holder;
    private final Session session;
    private final ProcedureEditor editor;
    private final Runnable reload;
    private final Optional<IMemento> saved;
    private Optional<PlayPage> page = Optional.empty();
    private Optional<ProblemPage> problems = Optional.empty();
    private Optional<String> refusal = Optional.empty();
    private boolean following;

    /** Whether the user has gone to a step or a node since the page came to the front. */
    private boolean moved;

    Player(Composite holder, Session session, ProcedureEditor editor, Runnable reload, Optional<IMemento> saved) {
        this.holder = holder;
        this.session = session;
        this.editor = editor;
        this.reload = reload;
        this.saved = saved;
        start();
        session.follow(holder, news -> {
            if (news == Session.News.ANALYSIS) {
                follow();
            }
        });
    }

    Optional<PlayPage> page() {
        return page;
    }

    /** Why the run is of an older version than the last good one. */
    Optional<String> refusal() {
        return refusal;
    }

    private void start() {
        problems.ifPresent(Control::dispose);
        try {
            Playback playback = new Playback(session.analysed().analysis().orThrow(), Scenario.DEFAULT);
            PlayPage made = Widgets.filling(new PlayPage(holder, playback));
            page = Optional.of(made);
            saved.ifPresent(made::restoreState);
            playback.addListener(this::played);
        } catch (BadInputException e) {
            problems = Optional.of(Widgets.filling(
                    new ProblemPage(holder, editor.input(), Optional.of(session.analysed()), e, reload)));
        }
        holder.layout();
    }

    /** Whoever plays, from a menu or from a view, wants to see it. */
    private void played(Set<Playback.Change> changes) {
        if (!following) {
            editor.show(ProcedureEditor.Page.PLAY);
            moved |= changes.contains(Playback.Change.SELECTION);
        }
    }

    private void follow() {
        if (page.isEmpty()) {
            start();
            ActivePlayback.replaced();
        } else if (!session.isBroken()) {
            quietly(() -> replay(page.get().playback(), session.analysed().program()));
        }
    }

    private void quietly(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }

    /** In the same scenario, as far as the new version still has it. */
    private void replay(Playback playback, Program program) {
        Map<String, String> kept = new LinkedHashMap<>(playback.scenario().values());
        kept.entrySet().removeIf(choice -> program.offeredOptions().stream()
                .noneMatch(option ->
                        option.name().equals(choice.getKey()) && option.values().contains(choice.getValue())));
        for (Scenario scenario : List.of(playback.scenario(), new Scenario(kept, null, null), Scenario.DEFAULT)) {
            try {
                playback.replay(program, scenario);
                refusal = Optional.empty();
                return;
            } catch (BadInputException e) {
                refusal = Optional.of(String.valueOf(e.getMessage()));
            }
        }
    }

    void giveSelection() {
        page.map(PlayPage::playback).filter(it -> refusal.isEmpty()).ifPresent(playback -> {
            quietly(() -> playback.setPlaying(false));
            if (moved) {
                selected(playback).ifPresent(element -> session.select(List.of(Spot.of(element))));
            }
        });
    }

    private static Optional<? extends EObject> selected(Playback playback) {
        if (playback.selection() instanceof Subject.Node node) {
            return playback.program().procedure().getNodes().stream()
                    .filter(it -> it.getName().equals(node.id()))
                    .findFirst();
        }
        Step step = playback.selection() instanceof Subject.Unplayed it
                ? it.event().source()
                : playback.row().source();
        return step == null ? Optional.empty() : Optional.of(step);
    }

    /** Goes to the selected step, or to the first that the selection holds, if the run has one. */
    void takeSelection() {
        moved = false;
        if (page.isEmpty() || session.selection().isEmpty()) {
            return;
        }
        Playback playback = page.get().playback();
        EObject element = session.selected();
        Predicate<Row> shows = row -> row.source() != null
                && (EcoreUtil.isAncestor(element, row.source()) || EcoreUtil.isAncestor(row.source(), element));
        quietly(() -> {
            if (element instanceof Node node
                    && playback.trace().lifeline(node.getName()).isPresent()) {
                playback.select(new Subject.Node(node.getName()));
            } else if (!(element instanceof Unit) && !shows.test(playback.row())) {
                playback.trace().rows().stream()
                        .filter(shows)
                        .findFirst()
                        .ifPresent(row -> Move.reveal(playback, row.seq()));
            }
        });
    }
}
