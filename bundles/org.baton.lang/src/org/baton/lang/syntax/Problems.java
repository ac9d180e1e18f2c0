package org.baton.lang.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.baton.lang.BadInputException;
import org.baton.lang.Location;
import org.baton.lang.Problem;
import org.baton.lang.Suggestions;
import org.eclipse.emf.ecore.EObject;

/** Collects what is wrong with a file, each problem once. */
public final class Problems {
    /** More of one severity would not be read, and each suggestion costs a search. */
    static final int MOST = 100;

    private final Set<Problem> all = new LinkedHashSet<>();
    private final Set<String> excused = new HashSet<>();
    private int errors;

    public void add(Problem problem) {
        if (hasRoomFor(problem.severity()) && all.add(problem) && problem.isError()) {
            errors++;
        }
    }

    private boolean hasRoomFor(Problem.Severity severity) {
        return (severity == Problem.Severity.ERROR ? errors : all.size() - errors) < MOST;
    }

    public void error(Location place, String message) {
        add(new Problem(Problem.Severity.ERROR, place, message));
    }

    public void error(EObject place, String message) {
        error(Location.ofName(place), message);
    }

    public void warning(EObject place, String message) {
        add(new Problem(Problem.Severity.WARNING, Location.ofName(place), message));
    }

    /** Reports that there is no such thing, with the nearest name that there is. */
    public void unknown(Location place, String kind, String name, Collection<String> known) {
        missing(Problem.Severity.ERROR, place, "unknown " + kind + " '" + name + "'", name, () -> known);
    }

    public void unknown(EObject place, String kind, String name, Collection<String> known) {
        unknown(Location.ofName(place), kind, name, known);
    }

    /** As {@link #unknown}, in other words or as a warning. */
    public void missing(
            Problem.Severity severity,
            Location place,
            String message,
            String name,
            Supplier<Collection<String>> known) {
        if (hasRoomFor(severity) && !excused.contains(name)) {
            add(new Problem(severity, place, message + Suggestions.didYouMean(name, known.get())));
        }
    }

    /** The word stands on a line that could not be read and may declare it, so its uses are not errors too. */
    void excuse(String word) {
        excused.add(word.replaceAll("^[$<]|>$", ""));
    }

    boolean hasErrors() {
        return errors > 0;
    }

    public void throwErrors() {
        if (hasErrors()) {
            throw new BadInputException(
                    sorted().stream().filter(Problem::isError).toList());
        }
    }

    /** File by file, each in the order of its text. */
    public List<Problem> sorted() {
        List<String> files =
                all.stream().map(it -> it.location().file()).distinct().toList();
        return all.stream()
                .sorted(Comparator.comparingInt(
                                (Problem it) -> files.indexOf(it.location().file()))
                        .thenComparingInt(it -> it.location().offset()))
                .toList();
    }
}
