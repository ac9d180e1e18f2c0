package org.baton.training.progress;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.training.question.Kind;
import org.baton.training.question.Question;
import org.baton.training.question.Recall;
import org.baton.training.question.Run;
import org.baton.training.question.Topic;

/** When a question comes back: at once if it was missed; else after a day, and twice as long with each right answer. */
public final class Schedule implements Recall {
    private static final int MOST_DOUBLINGS = 6;

    private record Key(String procedure, String scenario, String kind, String step) {}

    /** @param streak the right answers since the last wrong one */
    private record History(int streak, Instant last) {}

    private final Map<Key, History> histories = new LinkedHashMap<>();
    private final Instant now;

    public Schedule(List<Result> results, Instant now) {
        this.now = now;
        for (Result result : results) {
            if (kind(result.kind()).isPresent()) {
                Key key = new Key(result.procedure(), result.scenario(), result.kind(), result.step());
                History before = histories.remove(key);
                int streak = before == null ? 0 : before.streak();
                histories.put(key, new History(result.isRight() ? streak + 1 : 0, result.time()));
            }
        }
    }

    private static Optional<Kind> kind(String id) {
        return Kind.GENERATED.stream().filter(kind -> kind.id().equals(id)).findFirst();
    }

    private Stream<Key> missed(String procedure) {
        return histories.keySet().stream()
                .filter(key ->
                        key.procedure().equals(procedure) && histories.get(key).streak() == 0);
    }

    public long countMissed(String procedure) {
        return missed(procedure).count();
    }

    @Override
    public List<Topic> missed(Run run) {
        String premise = run.premise();
        return missed(run.procedure())
                .filter(key -> key.scenario().equals(premise))
                .flatMap(key -> Topic.parse(run, kind(key.kind()).orElseThrow(), key.step()).stream())
                .toList();
    }

    @Override
    public boolean isResting(Question question) {
        Run run = question.run();
        History history = histories.get(new Key(
                run.procedure(),
                run.premise(),
                question.kind().id(),
                question.topic().place(run)));
        if (history == null || history.streak() == 0) {
            return false;
        }
        return history.last()
                .plus(Duration.ofDays(1L << Math.min(history.streak() - 1, MOST_DOUBLINGS)))
                .isAfter(now);
    }
}
