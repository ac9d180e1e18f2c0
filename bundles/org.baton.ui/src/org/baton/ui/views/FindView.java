package org.baton.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.baton.catalog.Catalog;
import org.baton.engine.insight.Hit;
import org.baton.engine.insight.Search;
import org.baton.lang.Phrases;
import org.baton.lang.Program;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.baton.ui.run.PlaybackView;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.DetailedTree;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.Widgets;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Finds a message, an IE or a value in the run, or in the whole catalogue. */
public final class FindView extends PlaybackView {
    public static final String ID = "org.baton.ui.find";

    public FindView() {
        super(Playback.Change.RUN);
    }

    @Override
    protected Content createContent(Composite parent) {
        Finder finder = new Finder(parent);
        return new Content(finder, (playback, changes) -> finder.runChanged());
    }

    private final class Finder extends Composite {
        private static final int MOST_SHOWN = 500;
        private static final int TYPING_PAUSE_MS = 250;

        private final Text field;
        private final Button everywhere;
        private final Label status;
        private final DetailedTree results;
        private @Nullable Job search;

        Finder(Composite parent) {
            super(parent, SWT.NONE);
            Widgets.column(this);
            field = Widgets.searchField(this, "Message, IE or value");
            everywhere = new Button(field.getParent(), SWT.CHECK);
            everywhere.setFont(Widgets.denseFont());
            everywhere.setText("In all procedures");
            status = Widgets.remark(field.getParent(), "");
            results = Widgets.filling(new DetailedTree(this));
            field.addModifyListener(event -> start());
            everywhere.addListener(SWT.Selection, event -> start());
            results.lines().leadFrom(field);
            results.lines().onSelect(line -> {
                if (line.subject() instanceof Hit hit) {
                    playback().ifPresent(playback -> Move.reveal(playback, hit.seq()));
                }
            });
            results.lines().onClickOrEnter(line -> {
                if (line.subject() instanceof Search.Found found) {
                    open(found);
                }
            });
            addDisposeListener(event -> cancel());
        }

        @Override
        public boolean setFocus() {
            field.selectAll();
            return field.setFocus();
        }

        void runChanged() {
            if (!everywhere.getSelection()) {
                start();
            }
        }

        private void cancel() {
            if (search != null) {
                search.cancel();
            }
            search = null;
        }

        private void start() {
            cancel();
            String text = field.getText();
            if (everywhere.getSelection() && !text.isBlank()) {
                searchCatalogue(new Search(text));
            } else {
                playback().map(Playback::trace).ifPresent(trace -> {
                    List<Hit> hits = new Search(text).in(trace);
                    show(
                            hits.size(),
                            grouped(
                                    hits,
                                    hit -> trace.row(hit.seq()).seq(),
                                    hit -> Wording.step(trace.row(hit.seq())),
                                    hit -> line(hit.toString(), hit)));
                });
            }
        }

        private void searchCatalogue(Search wanted) {
            results.show(List.of());
            status.setText("Searching…");
            Display display = getDisplay();
            Job job = Job.createSystem("Find", (ICoreRunnable) monitor -> {
                List<Program> programs = Catalog.shipped().ids().stream()
                        .map(Catalog.shipped()::procedure)
                        .toList();
                List<Search.Found> found = wanted.across(programs, monitor::isCanceled);
                Job self = Job.getJobManager().currentJob();
                display.asyncExec(() -> {
                    if (search == self) {
                        show(
                                found.size(),
                                grouped(
                                        found,
                                        Search.Found::program,
                                        it -> Wording.title(it.program().procedure()),
                                        it -> line(
                                                Phrases.join(
                                                        "  ",
                                                        it.position().step(),
                                                        it.name(),
                                                        it.hit().kind() == Hit.Kind.STEP
                                                                ? ""
                                                                : it.hit().toString()),
                                                it)));
                    }
                });
            });
            search = job;
            job.schedule(TYPING_PAUSE_MS);
        }

        private static <T> List<Line> grouped(
                List<T> hits, Function<T, Object> key, Function<T, String> title, Function<T, Line> line) {
            Map<Object, Line> groups = new LinkedHashMap<>();
            for (T hit : hits.subList(0, Math.min(hits.size(), MOST_SHOWN))) {
                Line group = groups.computeIfAbsent(
                        key.apply(hit), it -> new Line(it.toString(), new Prose().bold(title.apply(hit)))
                                .subject(hit)
                                .open(true));
                if (!(hit instanceof Hit inRun && inRun.kind() == Hit.Kind.STEP)) {
                    group.add(line.apply(hit));
                }
            }
            return List.copyOf(groups.values());
        }

        private static Line line(String text, Object hit) {
            return Line.of(text, "").subject(hit).detail(() -> new Prose().text(text));
        }

        private void show(int count, List<Line> lines) {
            results.lines().deselect();
            results.show(lines);
            String found = count == 0 ? "Nothing found" : "Found in " + Phrases.count(count, "place");
            status.setText(
                    field.getText().isBlank()
                            ? ""
                            : found + (count > MOST_SHOWN ? "; the first " + MOST_SHOWN + " are listed" : ""));
            status.requestLayout();
        }

        private void open(Search.Found found) {
            ProcedureInput input =
                    ProcedureInput.ofCatalog(found.program().procedure().getName());
            ProcedureEditor.openAt(
                    getSite().getPage(), input, found.scenario(), found.hit().seq());
        }
    }
}
