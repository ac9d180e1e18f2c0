package org.baton.lang.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.baton.lang.BadInputException;
import org.baton.lang.Location;
import org.baton.lang.Problem;
import org.baton.lang.Suggestions;
import org.eclipse.emf.ecore.EObject;

/** Collects what is wrong with a file, each problem once. */
public final class Problems {
    /** More of one severity would not be read, and each suggestion costs a search. */
    private static final int MOST = 100;

    private final Set<Problem> all = new LinkedHashSet<>();
    private int errors;

    public void add(Problem problem) {
        if (hasRoomFor(problem.severity()) && all.add(problem) && problem.isError()) {
            errors++;
        }
    }

    public boolean hasRoomFor(Problem.Severity severity) {
        return (severity == Problem.Severity.ERROR ? errors : all.size() - errors) < MOST;
    }

    public void error(Location place, String message) {
        add(new Problem(Problem.Severity.ERROR, place, message));
    }

    public void error(EObject place, String message) {
        error(Location.of(place), message);
    }

    public void warning(EObject place, String message) {
        add(new Problem(Problem.Severity.WARNING, Location.of(place), message));
    }

    /** Reports that there is no such thing, with the nearest name that there is. */
    public void unknown(Location place, String kind, String name, Collection<String> known) {
        if (hasRoomFor(Problem.Severity.ERROR)) {
            error(place, "unknown " + kind + " '" + name + "'" + Suggestions.didYouMean(name, known));
        }
    }

    public boolean hasErrors() {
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
