package org.baton.training.question;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Row;
import org.baton.lang.OptionInfo;

/** What changes if one option has another value: a message comes or goes, or else an IE does. */
final class OptionFlip {
    private static final String NO_LONGER = " no longer ";

    /** A message, or one of its IEs. */
    private record Feature(String message, String ie) {
        String change(boolean appears) {
            if (ie.isEmpty()) {
                return message + (appears ? " is now sent too" : " is" + NO_LONGER + "sent");
            }
            return message + (appears ? " now carries " : NO_LONGER + "carries ") + ie;
        }
    }

    private OptionFlip() {}

    static Optional<Question> ask(Draft draft) {
        String flip = draft.topic.flip();
        if (!draft.run.flips().contains(flip)) {
            return Optional.empty();
        }
        return draft.run.flipped(flip).flatMap(other -> ask(draft, other, false).or(() -> ask(draft, other, true)));
    }

    private static Optional<Question> ask(Draft draft, Run other, boolean ies) {
        Map<Feature, List<Row>> before = features(draft.run, other, ies);
        Map<Feature, List<Row>> after = features(other, draft.run, ies);
        String[] flip = draft.topic.flip().split("=", 2);
        OptionInfo option = draft.trace.program().options().get(flip[0]);
        String clue = flip[0] + " = " + flip[1] + " in place of "
                + draft.trace.choices().value(flip[0]);
        String meaning = option.meaning().isEmpty() ? "" : " The option means: “" + option.meaning() + "”";
        List<Question> questions = new ArrayList<>();
        for (boolean appears : List.of(false, true)) {
            Run shows = appears ? other : draft.run;
            Map<Feature, List<Row>> with = appears ? after : before;
            Map<Feature, List<Row>> without = appears ? before : after;
            List<String> wrong = wrong(draft, before, after, appears, ies);
            boolean oddOneOut = appears && wrong.stream().allMatch(it -> it.contains(NO_LONGER));
            for (Feature feature : draft.shuffled(with.keySet())) {
                Row row = with.get(feature).get(0);
                if (!without.containsKey(feature) && (ies || shows.request(row).isEmpty())) {
                    String why = "Of the two, only the run with " + flip[0] + " = "
                            + shows.trace().choices().value(flip[0]) + " has " + (ies ? "that IE in " : "")
                            + "this step.";
                    draft.text("What changes with " + clue + "?" + meaning)
                            .because(new Question.Reason(why, shows, row, draft.now.seq()))
                            .easy(oddOneOut
                                    || ies && !appears
                                    || Words.echoes(clue + meaning, feature.change(appears), wrong))
                            .oneOf(feature.change(appears), wrong)
                            .ifPresent(questions::add);
                }
            }
        }
        return questions.stream().min(Comparator.comparing(Question::easy));
    }

    /** What stays just as it is, above all if another option would remove it; and what only another would bring. */
    private static List<String> wrong(
            Draft draft, Map<Feature, List<Row>> before, Map<Feature, List<Row>> after, boolean appears, boolean ies) {
        Set<Feature> elsewhere = new LinkedHashSet<>();
        Set<Feature> optional = new HashSet<>();
        for (Run other : draft.run.flips().stream()
                .flatMap(flip -> draft.run.flipped(flip).stream())
                .toList()) {
            Map<Feature, List<Row>> theirs = features(other, draft.run, ies);
            theirs.forEach((feature, rows) -> {
                if (ies || other.request(rows.get(0)).isEmpty()) {
                    elsewhere.add(feature);
                }
            });
            before.keySet().stream().filter(it -> !theirs.containsKey(it)).forEach(optional::add);
        }
        List<String> staying = draft.shuffled(before.keySet()).stream()
                .filter(it -> after.getOrDefault(it, List.of()).size()
                        == before.get(it).size())
                .filter(it -> ies || draft.run.request(before.get(it).get(0)).isEmpty())
                .sorted(Comparator.comparing(it -> !optional.contains(it)))
                .map(it -> it.change(false))
                .toList();
        List<String> absent = draft.shuffled(elsewhere).stream()
                .filter(it -> !before.containsKey(it) && !after.containsKey(it))
                .map(it -> it.change(true))
                .toList();
        return appears ? Draft.mixed(List.of(absent, staying)) : staying;
    }

    /** The rows that have each message; or each IE, of the messages that the other run sends too. */
    private static Map<Feature, List<Row>> features(Run run, Run other, boolean ies) {
        Set<String> common = other.messages().stream().map(Row::name).collect(Collectors.toSet());
        Map<Feature, List<Row>> features = new LinkedHashMap<>();
        for (Row row : run.messages()) {
            List<String> parts = ies
                    ? row.ies().stream()
                            .filter(ie -> !ie.inferred())
                            .map(Ie::name)
                            .toList()
                    : List.of("");
            if (!ies || common.contains(row.name())) {
                parts.forEach(ie -> features.computeIfAbsent(new Feature(row.name(), ie), it -> new ArrayList<>())
                        .add(row));
            }
        }
        return features;
    }
}
