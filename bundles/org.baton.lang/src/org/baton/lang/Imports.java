package org.baton.lang;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baton.lang.syntax.Problems;
import org.baton.lang.syntax.UnitReader;
import org.baton.model.Import;
import org.baton.model.Unit;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the files that one file reaches through its imports. */
final class Imports {
    private final Function<String, Optional<Unit>> shipped;
    private final @Nullable Path folder;
    private final Problems problems;
    private final Set<String> seen = new HashSet<>();
    private final List<String> chain = new ArrayList<>();
    private final Deque<Unit> found = new ArrayDeque<>();
    private boolean complete = true;

    Imports(Function<String, Optional<Unit>> shipped, @Nullable Path folder, Problems problems) {
        this.shipped = shipped;
        this.folder = folder;
        this.problems = problems;
    }

    /** Each file once, before those that it imports, and otherwise in the order of the import lines. */
    List<Unit> of(Unit root) {
        visitImports(root);
        return List.copyOf(found);
    }

    boolean areComplete() {
        return complete;
    }

    private void visitImports(Unit unit) {
        for (int i = unit.getImports().size() - 1; i >= 0; i--) {
            visit(unit.getImports().get(i));
        }
    }

    private void visit(Import line) {
        String name = line.getName();
        if (chain.contains(name)) {
            String circle = String.join(" -> ", chain.subList(chain.indexOf(name), chain.size()));
            refuse(line, "the imports go round in a circle: " + circle + " -> " + name);
        } else if (chain.size() >= Limits.DEPTH) {
            refuse(line, "the imports go deeper than the limit of " + Limits.DEPTH + " files");
        } else if (seen.add(name)) {
            read(line).ifPresent(unit -> {
                chain.add(name);
                visitImports(unit);
                chain.remove(chain.size() - 1);
                found.addFirst(unit);
            });
        }
    }

    private Optional<Unit> read(Import line) {
        try {
            return shipped.apply(line.getName()).or(() -> Optional.of(readBeside(line.getName())));
        } catch (BadInputException e) {
            refuse(
                    line,
                    "cannot import '" + line.getName() + "': "
                            + (e.problems().isEmpty() ? e.getMessage() : "that file has errors"));
            e.problems().forEach(problems::add);
            return Optional.empty();
        }
    }

    private void refuse(Import line, String message) {
        problems.error(line, message);
        complete = false;
    }

    private Unit readBeside(String name) {
        Path home = folder;
        try {
            if (home != null && Files.exists(home.resolve(name + ".baton"))) {
                Path file = home.resolve(name + ".baton");
                return UnitReader.read(file.toString(), TextFile.read(file).text());
            }
        } catch (InvalidPathException e) {
            throw new BadInputException("this system cannot give a file that name");
        }
        throw new BadInputException("no shipped file has that name, and there is no " + name + ".baton beside this file"
                + Suggestions.didYouMean(name, namesBeside()));
    }

    private List<String> namesBeside() {
        Path home = folder;
        String[] files = home == null ? null : home.toAbsolutePath().toFile().list();
        return files == null
                ? List.of()
                : Stream.of(files)
                        .filter(it -> it.endsWith(".baton"))
                        .map(it -> it.replaceFirst("\\.baton$", ""))
                        .sorted()
                        .toList();
    }
}
