package org.baton.training.question;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.lang.BadInputException;

/** Picks questions of all kinds from some runs. The same runs, seed and recall give the same questions. */
public final class Quiz {
    public static final int MOST = 200;

    private static final int MOST_TRIED = 300;

    private record Candidate(Run run, Topic topic) {}

    private final List<Run> runs;
    private final int count;
    private final long seed;
    private final List<Question> picked = new ArrayList<>();
    private final Set<List<Object>> answers = new HashSet<>();
    private final Map<Candidate, Optional<Question>> made = new HashMap<>();

    private Quiz(List<Run> runs, int count, long seed) {
        this.runs = runs;
        this.count = count;
        this.seed = seed;
    }

    /**
     * In the order of the runs and their steps, so that no question follows the sight of its answer.
     *
     * @return fewer than asked for if the runs give no more
     * @throws BadInputException if the count is out of range, or the runs give none at all
     */
    public static List<Question> of(List<Run> runs, int count, long seed, Recall recall) {
        if (count < 1 || count > MOST) {
            throw new BadInputException("the number of questions must be from 1 to " + MOST + ", not " + count);
        }
        List<Question> questions = new Quiz(runs, count, seed).pick(recall);
        if (questions.isEmpty()) {
            throw new BadInputException(runs.get(0).procedure() + " has too few steps to ask about in this scenario");
        }
        return questions;
    }

    /** All that might be asked about a run; {@link Topic#ask} has the last word. */
    public static List<Topic> topics(Run run, Kind kind) {
        Trace trace = run.trace();
        if (kind == Kind.FLIP) {
            return run.flips().stream()
                    .map(flip -> new Topic(kind, trace.last().seq(), flip))
                    .toList();
        }
        Stream<Row> rows =
                switch (kind) {
                    case NEXT, ORDER, FAULT -> run.messages().stream().map(message -> trace.row(message.seq() - 1));
                    case RELEASE ->
                        trace.rows().stream()
                                .filter(row -> row.position().failure())
                                .limit(1);
                    default -> trace.rows().stream();
                };
        return rows.map(row -> Topic.at(kind, row.seq())).toList();
    }

    private List<Question> pick(Recall recall) {
        for (Run run : runs) {
            for (Topic topic : recall.missed(run)) {
                if (picked.size() < count) {
                    take(new Candidate(run, topic), question -> true);
                }
            }
        }
        List<List<Candidate>> decks = decks();
        deal(decks, question -> !question.easy() && !recall.isResting(question) && !overlaps(question));
        deal(decks, question -> !question.easy() && !recall.isResting(question));
        deal(decks, question -> !question.easy());
        deal(decks, question -> true);
        picked.sort(Comparator.<Question>comparingInt(question -> runs.indexOf(question.run()))
                .thenComparingInt(question -> question.topic().after())
                .thenComparingInt(question -> question.reason().reach()));
        return List.copyOf(picked);
    }

    /** One for each kind. The kinds with few topics go first, before the others take their place in the run. */
    private List<List<Candidate>> decks() {
        Random random = Draft.random(seed);
        List<List<Candidate>> decks = new ArrayList<>();
        for (Kind kind : Kind.GENERATED) {
            List<Candidate> deck = new ArrayList<>();
            runs.forEach(run -> topics(run, kind).forEach(topic -> deck.add(new Candidate(run, topic))));
            Collections.shuffle(deck, random);
            decks.add(deck.subList(0, Math.min(MOST_TRIED, deck.size())));
        }
        Collections.shuffle(decks, random);
        decks.sort(Comparator.comparing(deck -> deck.size() > runs.size()));
        return decks;
    }

    private void deal(List<List<Candidate>> decks, Predicate<Question> wanted) {
        Deque<Iterator<Candidate>> turns = new ArrayDeque<>();
        decks.forEach(deck -> turns.add(deck.iterator()));
        while (picked.size() < count && !turns.isEmpty()) {
            Iterator<Candidate> deck = turns.poll();
            while (deck.hasNext()) {
                if (take(deck.next(), wanted)) {
                    turns.add(deck);
                    break;
                }
            }
        }
    }

    private boolean take(Candidate candidate, Predicate<Question> wanted) {
        Optional<Question> question = made.computeIfAbsent(
                        candidate, it -> it.topic().ask(it.run(), seed))
                .filter(wanted)
                .filter(it ->
                        answers.add(List.of(it.kind(), Set.copyOf(it.answers().get(0)), it.exhibit())));
        question.ifPresent(picked::add);
        return question.isPresent();
    }

    /** Whether one of it and a picked question would be about rows that the other has shown, or repeat its choices. */
    private boolean overlaps(Question question) {
        return question.kind() != Kind.FLIP
                && picked.stream()
                        .filter(other -> other.run() == question.run() && other.kind() != Kind.FLIP)
                        .anyMatch(other -> covers(other, question)
                                || covers(question, other)
                                || other.choices().containsAll(question.choices()));
    }

    private static boolean covers(Question first, Question second) {
        int start = first.topic().after();
        int asked = second.topic().after();
        return start == asked || start < asked && asked < first.reason().reach();
    }
}
