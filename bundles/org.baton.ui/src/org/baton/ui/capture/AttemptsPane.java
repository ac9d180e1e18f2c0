package org.baton.ui.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.baton.capture.Attempt;
import org.baton.capture.Checker;
import org.baton.capture.Overlay;
import org.baton.capture.Verdict;
import org.baton.engine.Scenario;
import org.baton.ui.play.PlayPage;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Following;
import org.baton.ui.run.Playback;
import org.baton.ui.widgets.Banner;
import org.baton.ui.widgets.LineTree;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.ProseBox;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** The list of attempts, and under it the chosen one, played like any run. */
final class AttemptsPane extends Composite {
    private static final int FEWEST_LINES = 2;
    private static final int MOST_LINES = 4;

    private final Checker checker;
    private final List<Attempt> attempts;
    private final LineTree list;
    private final ProseBox verdict;
    private final Composite stage;
    private final Map<Integer, Map<String, String>> corrections = new HashMap<>();
    private Optional<PlayPage> playPage = Optional.empty();

    AttemptsPane(Composite parent, Checking.Checked checked) {
        super(parent, SWT.NONE);
        checker = checked.checker();
        attempts = new ArrayList<>(checked.attempts());
        Widgets.column(this);
        checked.capture().warnings().forEach(warning -> new Banner(this, Banner.Tone.WARNING, () -> {}).say(warning));
        list = new LineTree(this);
        list.show(AttemptLines.of(attempts));
        int lines = Math.max(FEWEST_LINES, Math.min(MOST_LINES, attempts.size() + 1));
        ((GridData) Widgets.wide(list).getLayoutData()).heightHint = lines * list.rowHeight();
        list.onSelect(line -> {
            if (line.subject() instanceof Integer number) {
                show(attempts.get(number - 1));
            }
        });
        Widgets.rule(this);
        verdict = Widgets.wide(new ProseBox(this));
        Widgets.rule(this);
        stage = Widgets.filling(new Composite(this, SWT.NONE));
        stage.setLayout(new FillLayout());
        Attempt first = attempts.stream()
                .filter(it -> it.verdict() != Verdict.CONFORMS)
                .findFirst()
                .orElse(attempts.get(0));
        list.select(first.number());
        show(first);
    }

    Optional<PlayPage> playPage() {
        return playPage;
    }

    private void show(Attempt attempt) {
        Overlay overlay = attempt.overlay();
        Playback playback = new Playback(attempt.program(), attempt.scenario());
        Predicate<Scenario> fits = attempt.scenario()::equals;
        playback.annotate((trace, chart) -> fits.test(playback.scenario()) ? overlay.over(chart) : chart);
        playback.moveTo(overlay.firstTrouble());
        playPage.ifPresent(PlayPage::dispose);
        PlayPage page = new PlayPage(stage, playback);
        page.withoutHint();
        playPage = Optional.of(page);
        Following.attach(playback, page, changes -> {
            if (changes.contains(Playback.Change.RUN)) {
                verdict.show(
                        fits.test(playback.scenario())
                                ? account(attempt)
                                : strayed(() -> playback.replay(attempt.scenario())));
                layout();
            }
        });
        stage.layout();
        ActivePlayback.replaced();
    }

    private Prose account(Attempt attempt) {
        Prose account = AttemptLines.reason(attempt)
                .line()
                .muted("Frames and times are the capture's; contexts and IE values are the model's.  ")
                .link("Which address is which node…", () -> correct(attempt));
        return AttemptLines.withDoubts(account, attempt);
    }

    private static Prose strayed(Runnable back) {
        return new Prose()
                .text("This is no longer the scenario that fits the capture.  ")
                .link("Back to it", back);
    }

    private void correct(Attempt attempt) {
        NodesDialog dialog = new NodesDialog(getShell(), attempt, corrections.getOrDefault(attempt.number(), Map.of()));
        if (dialog.open() == Window.OK) {
            corrections.put(attempt.number(), dialog.chosen());
            Attempt corrected = checker.corrected(attempt, dialog.chosen());
            attempts.set(attempt.number() - 1, corrected);
            list.show(AttemptLines.of(attempts));
            show(corrected);
        }
    }
}
