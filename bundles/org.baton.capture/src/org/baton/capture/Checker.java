package org.baton.capture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.baton.capture.wire.Capture;
import org.baton.capture.wire.Observed;
import org.baton.capture.wire.Signal;
import org.baton.capture.wire.Signals;
import org.baton.engine.Names;
import org.baton.engine.verify.Progress;
import org.baton.lang.Program;

/** Finds and judges attempts. Not for several threads at once. */
public final class Checker {
    private final List<Repertoire> repertoires;
    private final Map<Sketch, Fit> fits = new HashMap<>();
    private final Signals signals;

    /** @param procedures those to try; of several that fit equally, the first is named */
    public Checker(Signals signals, List<Program> procedures) {
        repertoires = procedures.stream().map(it -> new Repertoire(it, signals)).toList();
        this.signals = signals;
    }

    /**
     * @param nodes the user's word on which node an address is, for every attempt
     * @throws BadInputException if no procedure has such a node
     * @throws CancellationException if the progress asks to stop
     */
    public List<Attempt> attempts(List<Observed> messages, Map<String, String> nodes, Progress progress) {
        Map<String, String> pins = spelt(nodes);
        List<Strand> strands = Grouping.of(messages, precedence(messages));
        Set<Signal> modelled = signals.all().stream()
                .filter(signal -> repertoires.stream().anyMatch(it -> it.maySend(signal)))
                .collect(Collectors.toSet());
        Background background = new Background(messages, modelled::contains);
        if (strands.isEmpty()) {
            return withoutMobilityMessages(background, pins);
        }
        // Each first takes only what lies before the next attempt, so that none takes the release of another.
        List<Attempt> attempts = new ArrayList<>();
        Map<Integer, int[]> unsettled = new TreeMap<>();
        TreeSet<Integer> starts = strands.stream().map(Strand::start).collect(Collectors.toCollection(TreeSet::new));
        starts.add(messages.size());
        for (Strand strand : strands) {
            goOn(progress, attempts.size(), strands.size());
            List<Integer> places = background.around(strand, starts.higher(strand.end()));
            Attempt attempt = judge(attempts.size() + 1, places, background, pins);
            int[] taken = background.take(places, attempt.fit()::belongs);
            if (attempt.verdict() != Verdict.CONFORMS) {
                unsettled.put(attempts.size(), taken);
            }
            attempts.add(attempt);
        }
        unsettled.forEach((index, taken) -> {
            goOn(progress, strands.size(), strands.size());
            background.giveBack(taken);
            List<Integer> places = background.around(strands.get(index), messages.size());
            attempts.set(index, judge(index + 1, places, background, pins));
            background.take(places, attempts.get(index).fit()::belongs);
        });
        return attempts;
    }

    /** For a capture in which no attempt is found. */
    public static String whyNone(Capture capture) {
        int count = capture.messages().size();
        return count == 0
                ? "no handover attempt: there is no S1AP, RANAP, BSSGP or GTP-C message that a procedure sends"
                : "no handover attempt: the " + count + " signalling messages are everyday traffic, such as releases";
    }

    /** The attempt judged again, with the user's word on its nodes. */
    public Attempt corrected(Attempt attempt, Map<String, String> nodes) {
        Sketch old = attempt.fit().sketch;
        IntPredicate orphan = mark -> old.marks().get(mark).otherwise() == Sketch.Otherwise.ORPHAN;
        Sketch sketch = Sketch.of(attempt.candidates(), orphan, spelt(nodes), old.opensCapture());
        return new Attempt(attempt.number(), attempt.candidates(), fit(sketch));
    }

    private static void goOn(Progress progress, int done, int total) {
        if (!progress.goOn(done, total)) {
            throw new CancellationException();
        }
    }

    private Map<String, String> spelt(Map<String, String> nodes) {
        Set<String> ids = new LinkedHashSet<>();
        repertoires.forEach(it -> it.program().procedure().getNodes().forEach(node -> ids.add(node.getName())));
        return nodes.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, it -> Names.pick(it.getValue(), ids, "node")));
    }

    private Precedence precedence(List<Observed> messages) {
        Set<Signal> seen = messages.stream()
                .map(Observed::signal)
                .filter(Signal::isMobility)
                .collect(Collectors.toSet());
        return new Precedence(
                signals.all().size(),
                repertoires.parallelStream()
                        .filter(it -> seen.stream().anyMatch(it::maySend))
                        .flatMap(it -> it.seeds().stream())
                        .map(it -> it.flow)
                        .toList());
    }

    /**
     * Some procedures send only what everyday traffic sends too. One is reported if it was asked for by name, or if it
     * is the whole capture and the capture is the whole of it.
     */
    private List<Attempt> withoutMobilityMessages(Background background, Map<String, String> pins) {
        List<Integer> places = background.freePlaces(Strand.MOST_MESSAGES);
        if (places.isEmpty()) {
            return List.of();
        }
        boolean named = repertoires.size() == 1;
        Sketch sketch = sketch(places, background, pins);
        List<ScenarioSearch.Result> results = search(repertoires, sketch).stream()
                .filter(it -> named ? !it.alignment().matched().isEmpty() : isWhole(it, places.size()))
                .toList();
        return results.isEmpty() ? List.of() : List.of(new Attempt(1, background.at(places), best(sketch, results)));
    }

    /** One exchange alone, such as a release, proves nothing. */
    private static boolean isWhole(ScenarioSearch.Result result, int messages) {
        return messages > 2
                && result.alignment().cost() < Aligner.FAULT / 2
                && result.alignment().matched().cardinality()
                        == result.flow().messages().size();
    }

    private Attempt judge(int number, List<Integer> places, Background background, Map<String, String> pins) {
        return new Attempt(number, background.at(places), fit(sketch(places, background, pins)));
    }

    private static Sketch sketch(List<Integer> places, Background background, Map<String, String> pins) {
        return Sketch.of(
                background.at(places), mark -> background.isOrphan(places.get(mark)), pins, places.get(0) == 0);
    }

    /** Only the procedures that know the most of its messages are searched. */
    private Fit fit(Sketch sketch) {
        return fits.computeIfAbsent(sketch, it -> {
            TreeMap<Long, List<Repertoire>> byUnknown = repertoires.stream()
                    .collect(Collectors.groupingBy(one -> unknown(one, sketch), TreeMap::new, Collectors.toList()));
            return best(sketch, search(byUnknown.firstEntry().getValue(), sketch));
        });
    }

    private static long unknown(Repertoire repertoire, Sketch sketch) {
        return sketch.marks().stream()
                .filter(mark -> mark.signal().isMobility() && !repertoire.maySend(mark.signal()))
                .count();
    }

    private static List<ScenarioSearch.Result> search(List<Repertoire> among, Sketch sketch) {
        return among.parallelStream()
                .map(it -> new ScenarioSearch(it, sketch).run())
                .toList();
    }

    private static Fit best(Sketch sketch, List<ScenarioSearch.Result> results) {
        ScenarioSearch.Result best = Collections.min(
                results, Comparator.comparingInt(it -> it.alignment().cost()));
        List<String> rivals = results.stream()
                .filter(it ->
                        it != best && it.alignment().cost() == best.alignment().cost())
                .map(it -> it.program().procedure().getName())
                .toList();
        return new Fit(sketch, best, rivals);
    }
}
