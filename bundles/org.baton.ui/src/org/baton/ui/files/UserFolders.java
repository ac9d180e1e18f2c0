package org.baton.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baton.lang.Phrases;
import org.baton.ui.commands.Commands;
import org.baton.ui.commands.Items;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.LineTree;
import org.baton.ui.widgets.Prose;

/** The part of the Procedures view that shows the user's own files. */
public final class UserFolders {
    private record Folder(Path path) {}

    private UserFolders() {}

    /** Gives the tree its menu, and refreshes it when a folder comes, goes or may hold other files. */
    public static void connect(LineTree tree, Runnable refresh) {
        List<List<Path>> shown = new ArrayList<>(contents());
        FileLists.onChange(tree, () -> {
            List<List<Path>> now = contents();
            if (!now.equals(shown)) {
                shown.clear();
                shown.addAll(now);
                refresh.run();
            }
        });
        tree.setMenu(Items.popUp(tree, menu -> {
            Stream.of("new", "editCopy", "addFolder").forEach(id -> menu.add(Commands.item(id)));
            if (tree.selection().isPresent() && tree.selection().get().subject() instanceof Folder folder) {
                menu.add(Items.push("Remove Folder from This List", () -> FileLists.showFolder(folder.path(), false)));
            }
        }));
    }

    private static List<List<Path>> contents() {
        return FileLists.folders().stream()
                .map(it -> Stream.concat(Stream.of(it), files(it).stream()).toList())
                .toList();
    }

    /** @param subject what selecting a file's line selects */
    public static List<Line> lines(String wanted, Function<ProcedureInput, Object> subject) {
        List<Line> lines = new ArrayList<>();
        for (Path folder : FileLists.folders()) {
            String name = Objects.toString(folder.getFileName(), folder.toString());
            Line section = new Line(folder.toString(), new Prose().bold(name))
                    .icon(Icon.FOLDER)
                    .open(true)
                    .subject(new Folder(folder))
                    .detail(() -> new Prose().text(folder.toString()));
            for (Path file : files(folder)) {
                String title = file.getFileName().toString().replaceFirst("(?i)\\.baton$", "");
                if (Phrases.matches(name + " " + title, wanted)) {
                    section.add(
                            new Line(title, new Prose().text(title)).subject(subject.apply(ProcedureInput.of(file))));
                }
            }
            if (section.children().isEmpty() && wanted.isBlank()) {
                section.add(new Line(
                        "none", new Prose().muted(Files.isDirectory(folder) ? "No .baton files" : "Not found")));
            }
            if (!section.children().isEmpty()) {
                lines.add(section);
            }
        }
        return lines;
    }

    /** None if the folder cannot be read. */
    private static List<Path> files(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(it -> it.toString().toLowerCase(Locale.ROOT).endsWith(".baton"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
