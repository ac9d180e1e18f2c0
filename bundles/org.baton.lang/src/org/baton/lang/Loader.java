package org.baton.lang;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.baton.lang.check.Checks;
import org.baton.lang.syntax.Problems;
import org.baton.lang.syntax.UnitReader;
import org.baton.model.Dictionary;
import org.baton.model.Unit;
import org.eclipse.jdt.annotation.Nullable;

/** Reads a file and all that it imports into a program. Safe to share between threads. */
public final class Loader {
    private final Dictionary dictionary;
    private final Function<String, Optional<String>> shippedText;
    private final Map<String, Unit> shippedUnits = new ConcurrentHashMap<>();
    private final Map<String, Program> shippedPrograms = new ConcurrentHashMap<>();

    /** @param shippedText the text of the shipped file with a name such as {@code s1-handover}, if there is one */
    public Loader(Dictionary shipped, Function<String, Optional<String>> shippedText) {
        this.dictionary = shipped;
        this.shippedText = shippedText;
    }

    public Dictionary dictionary() {
        return dictionary;
    }

    /** @throws BadInputException with all the errors, if there are any */
    public Program load(Path file) {
        return analyse(file).orThrow();
    }

    /** As {@link #load(Path)}, for a text that can import only shipped files. */
    public Program load(String fileName, String text) {
        return analyse(fileName, text, null).orThrow();
    }

    /** Shared between callers, and so never to be changed. It skips the static checks, which tests have made. */
    public Program loadShipped(String name) {
        return shippedPrograms.computeIfAbsent(name, key -> {
            Problems problems = new Problems();
            Unit root = shippedUnit(name);
            Program program = new Program(root, new Imports(this::findShipped, null, problems).of(root), dictionary);
            problems.throwErrors();
            return program;
        });
    }

    /** Shared between callers, and so never to be changed. It has no comments. */
    public Unit shippedUnit(String name) {
        return findShipped(name).orElseThrow(() -> new BadInputException("no shipped file is named '" + name + "'"));
    }

    /** @throws BadInputException only if the file cannot be read as text */
    public Analysis analyse(Path file) {
        return analyse(file.toString(), TextFile.read(file).text(), file.resolveSibling(""));
    }

    /** @param folder where the imports are that are not shipped */
    public Analysis analyse(String fileName, String text, @Nullable Path folder) {
        Problems problems = new Problems();
        Optional<Program> draft = UnitReader.read(fileName, text, problems).map(root -> check(root, folder, problems));
        return new Analysis(problems.sorted(), draft);
    }

    private Program check(Unit root, @Nullable Path folder, Problems problems) {
        Imports imports = new Imports(this::findShipped, folder, problems);
        Program program = new Program(root, imports.of(root), dictionary);
        // Without one of its imports, most of a file's names would be unknown.
        if (imports.areComplete()) {
            Checks.run(
                    program,
                    program.units().stream()
                            .filter(unit -> !shippedUnits.containsValue(unit))
                            .toList(),
                    problems);
        }
        return program;
    }

    private Optional<Unit> findShipped(String name) {
        if (shippedUnits.containsKey(name)) {
            return Optional.of(shippedUnits.get(name));
        }
        return shippedText
                .apply(name)
                .map(text -> shippedUnits.computeIfAbsent(name, key -> UnitReader.read(name + ".baton", text)));
    }
}
