package org.baton.training.progress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How a trainee does in one procedure, or in one kind of question, going by the latest answers. */
public record Standing(String subject, int right, int asked) {
    public static final int LATEST = 20;

    private static final int FEWEST = 5;
    private static final int STRONG_PERCENT = 80;
    private static final int WEAK_PERCENT = 60;

    public enum Level {
        WEAK,
        FAIR,
        STRONG,
        /** Too few answers to tell. */
        BEGUN
    }

    /** One for each subject that the answers have, the weakest first. */
    public static List<Standing> of(List<Result> results, Function<Result, String> subject) {
        Map<String, List<Result>> groups = results.stream()
                .filter(result -> !result.isTotal())
                .collect(Collectors.groupingBy(subject, TreeMap::new, Collectors.toList()));
        List<Standing> standings = new ArrayList<>();
        groups.forEach((name, all) -> {
            List<Result> latest = all.subList(Math.max(0, all.size() - LATEST), all.size());
            standings.add(new Standing(
                    name, (int) latest.stream().filter(Result::isRight).count(), latest.size()));
        });
        standings.sort(Comparator.comparingInt(Standing::percent));
        return standings;
    }

    public int percent() {
        return 100 * right / asked;
    }

    public Level level() {
        if (asked < FEWEST) {
            return Level.BEGUN;
        }
        return percent() >= STRONG_PERCENT ? Level.STRONG : percent() < WEAK_PERCENT ? Level.WEAK : Level.FAIR;
    }
}
