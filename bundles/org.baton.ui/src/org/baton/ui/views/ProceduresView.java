package org.baton.ui.views;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.baton.catalog.Catalog;
import org.baton.lang.Phrases;
import org.baton.model.NamedScenario;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.files.UserFolders;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Scenarios;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.LineTree;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;

/** The user's folders, then the catalogue by specification, with each procedure's named scenarios. */
public final class ProceduresView extends ViewPart {
    public static final String ID = "org.baton.ui.procedures";

    /** What a line opens: a procedure as it was left, or one of its scenarios. */
    private record Target(ProcedureInput input, Optional<NamedScenario> scenario) {}

    private @Nullable Text filter;

    @Override
    public void createPartControl(@Nullable Composite parent) {
        Composite column = Widgets.column(new Composite(parent, SWT.NONE));
        Text field = Widgets.searchField(column, "Filter");
        filter = field;
        LineTree tree = new LineTree(column);
        tree.leadFrom(field);
        tree.onClickOrEnter(line -> {
            if (line.subject() instanceof Target target) {
                ProcedureEditor.open(getSite().getPage(), target.input()).ifPresent(playback -> target.scenario()
                        .ifPresent(named ->
                                Scenarios.play(playback, named, getSite().getShell())));
            }
        });
        field.addModifyListener(event -> tree.show(lines(field.getText())));
        UserFolders.connect(tree, () -> tree.show(lines(field.getText())));
        ActivePlayback.follow(getSite().getPage(), column, (playback, changes) -> {
            if (changes.containsAll(EnumSet.allOf(Playback.Change.class))) {
                tree.deselect();
                tree.show(lines(field.getText()));
                active().ifPresent(input -> tree.select(new Target(input, Optional.empty())));
            } else if (changes.contains(Playback.Change.RUN)) {
                playback.ifPresent(it -> highlight(tree, it));
            }
        });
    }

    /** The named scenario that is being played, or else its procedure. */
    private void highlight(LineTree tree, Playback playback) {
        active().ifPresent(input -> {
            tree.deselect();
            tree.select(new Target(input, Optional.empty()));
            tree.select(new Target(input, Scenarios.named(playback)));
        });
    }

    @Override
    public void setFocus() {
        if (filter != null) {
            filter.setFocus();
        }
    }

    private Optional<ProcedureInput> active() {
        return ActivePlayback.input(getSite().getPage());
    }

    private List<Line> lines(String wanted) {
        Map<String, Line> groups = new LinkedHashMap<>();
        for (Catalog.Entry entry : Catalog.shipped().entries()) {
            line(entry, wanted).ifPresent(line -> groups.computeIfAbsent(
                            entry.specification(), title -> Line.section(title).icon(Icon.SPECIFICATION))
                    .add(line));
        }
        List<Line> all = new ArrayList<>(UserFolders.lines(wanted, input -> new Target(input, Optional.empty())));
        all.addAll(groups.values());
        return all.isEmpty() ? List.of(Line.of("No procedure matches.", "")) : all;
    }

    private Optional<Line> line(Catalog.Entry entry, String wanted) {
        ProcedureInput input = ProcedureInput.ofCatalog(entry.id());
        String source = Phrases.join(", ", entry.specification() + " " + entry.clause(), entry.edition());
        String words = Phrases.join(" ", entry.title(), entry.label(), entry.id(), source);
        Line line = new Line(entry.id(), new Prose().text(entry.label()))
                .subject(new Target(input, Optional.empty()))
                .detail(() -> new Prose().bold(entry.title()).line().text(source));
        if (Phrases.matches(words, wanted)) {
            return Optional.of(line.open(active().equals(Optional.of(input))).addLater(() -> scenarios(input, "", "")));
        }
        List<Line> scenarios = scenarios(input, words, wanted);
        return scenarios.isEmpty()
                ? Optional.empty()
                : Optional.of(line.addAll(scenarios).open(true));
    }

    private static List<Line> scenarios(ProcedureInput input, String words, String wanted) {
        return input.load().procedure().getScenarios().stream()
                .filter(named -> Phrases.matches(Phrases.join(" ", words, named.getTitle(), named.getName()), wanted))
                .map(named -> new Line(named.getName(), new Prose().text(Wording.title(named), Hue.ACCENT))
                        .subject(new Target(input, Optional.of(named)))
                        .detail(() -> new Prose()
                                .bold(Wording.title(named))
                                .line()
                                .text(Objects.toString(named.getDescription(), ""))))
                .toList();
    }
}
