package org.baton.training.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.plane.PacketPath;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.eclipse.jdt.annotation.Nullable;

/** A run to ask about, and the words for its parts. */
public final class Run {
    /** Keeps the other scenarios of a huge procedure from taking much longer than the run itself. */
    private static final int ROWS_OF_NEIGHBOURS = 100_000;

    private static final int LOOK_BACK = 100;

    private final Scenario scenario;
    private final Trace trace;
    private final List<Row> messages;
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Optional<Run>> flipped = new HashMap<>();
    private final Map<Integer, PacketPath> downlinks = new HashMap<>();
    private @Nullable Holdings holdings;

    /** @throws BadInputException if the scenario cannot be played */
    public Run(Program program, Scenario scenario) {
        this(scenario, Executor.run(program, scenario));
    }

    private Run(Scenario scenario, Trace trace) {
        this.scenario = scenario;
        this.trace = trace;
        messages = trace.rows().stream()
                .filter(row -> row.kind() == RowKind.MESSAGE)
                .toList();
        for (Lifeline node : trace.lifelines()) {
            boolean shared = trace.lifelines().stream()
                    .anyMatch(it -> it != node && it.label().equals(node.label()));
            labels.put(node.id(), shared ? node.label() + " " + node.id() : node.label());
        }
    }

    /** The named scenarios, or the default one if there are none. */
    public static List<Run> everyScenario(Program program) {
        List<Run> runs = program.procedure().getScenarios().stream()
                .map(named -> new Run(Scenario.of(named), Executor.run(program, named)))
                .toList();
        return runs.isEmpty() ? List.of(new Run(program, Scenario.DEFAULT)) : runs;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Trace trace() {
        return trace;
    }

    /** The same run, as if it had only these rows. */
    public Trace excerpt(List<Row> rows) {
        return new Trace(trace.program(), trace.choices(), rows, List.of(), List.of(), List.of(), List.of());
    }

    public List<Row> upTo(int seq) {
        return trace.rows().subList(0, seq + 1);
    }

    public String procedure() {
        return trace.program().procedure().getName();
    }

    public String title() {
        String title = Objects.toString(trace.program().procedure().getTitle(), "");
        return title.isBlank() ? procedure() : title;
    }

    /** What a trainee must be told of the scenario: the options that shape the flow, and all that is not a default. */
    public String premise() {
        StringJoiner premise = new StringJoiner(", ");
        for (OptionInfo option : options()) {
            String value = trace.choices().value(option.name());
            if (option.shapesFlow() || !value.equals(option.defaultValue())) {
                premise.add(option.name() + " = " + value);
            }
        }
        scenario.mishaps().forEach(premise::add);
        return premise.toString();
    }

    /** A node's label, with its id if another has the same. */
    public String label(String id) {
        return labels.getOrDefault(id, id);
    }

    /** As in {@code Echo Request (MME → Serving GW)}. */
    public String arrow(String message, String from, String to) {
        return message + " (" + label(from) + " → " + label(to) + ")";
    }

    String arrow(Row row) {
        return arrow(row.name(), row.route().from(), row.route().to());
    }

    /** As in {@code step 4a of preparation}. */
    static String step(Row row) {
        Position at = row.position();
        return row.kind() == RowKind.START
                ? "the start"
                : "step " + at.step()
                        + (at.phase().isEmpty() ? "" : " of " + at.phase().replace('-', ' '));
    }

    /** A sentence that says how far the run has come. */
    String reached(int seq) {
        Row row = trace.row(seq);
        String what =
                switch (row.kind()) {
                    case MESSAGE, DATA -> arrow(row) + (row.lost() ? ", which is lost" : "");
                    case ACTION, TIMER ->
                        "“" + row.name() + "” at the " + label(row.route().from());
                    case CALL -> "where “" + row.name() + "” begins";
                    case START, STALL -> row.name();
                };
        return seq == 0 ? "Nothing has happened yet." : "The run has reached " + step(row) + ", " + what + ".";
    }

    List<Row> messages() {
        return messages;
    }

    List<Row> messagesAfter(int seq, int most) {
        return trace.rows().subList(seq + 1, trace.rows().size()).stream()
                .filter(row -> row.kind() == RowKind.MESSAGE)
                .limit(most)
                .toList();
    }

    /** The message to which this one is the usual answer. */
    Optional<Row> request(Row reply) {
        for (int seq = reply.seq() - 1; seq > Math.max(0, reply.seq() - LOOK_BACK); seq--) {
            Row row = trace.row(seq);
            if (row.route().from().equals(reply.route().to())
                    && row.route().to().equals(reply.route().from())
                    && trace.program().vocabulary().messages(row.name()).stream()
                            .anyMatch(type -> type.getAnswers().indexOf(reply.name()) == 0)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** The offered options that bear on this scenario. */
    List<OptionInfo> options() {
        return trace.program().offeredOptions().stream()
                .filter(option -> !trace.choices().ignored().contains(option.name()))
                .toList();
    }

    /** Each other value of these options, as {@code name=value}. */
    private List<String> flips(Predicate<OptionInfo> which) {
        return options().stream()
                .filter(which)
                .flatMap(option -> option.values().stream()
                        .filter(value -> !value.equals(trace.choices().value(option.name())))
                        .map(value -> option.name() + "=" + value))
                .limit(Math.max(2, ROWS_OF_NEIGHBOURS / trace.rows().size()))
                .toList();
    }

    /** Another outcome is another story, and not a change in this one. */
    List<String> flips() {
        return flips(option -> !option.name().equals(Choices.OUTCOME));
    }

    Optional<Run> flipped(String flip) {
        return flipped.computeIfAbsent(flip, it -> {
            String[] parts = flip.split("=", 2);
            StepRef cancel = parts[0].equals(Choices.OUTCOME) ? null : scenario.cancelAfter();
            Scenario other = new Scenario(scenario.values(), cancel, scenario.loss()).with(parts[0], parts[1]);
            return Executor.tryRun(trace.program(), other).map(played -> new Run(other, played));
        });
    }

    /** The runs that differ in one option of the premise, and so are a source of choices that it rules out. */
    List<Run> neighbours() {
        return flips(OptionInfo::shapesFlow).stream()
                .flatMap(flip -> flipped(flip).stream())
                .toList();
    }

    /** Of the default bearer, after a row. */
    PacketPath downlink(int seq) {
        return downlinks.computeIfAbsent(seq, it -> new UserPlane(trace.row(seq).snapshot()).downlink());
    }

    boolean hasAll(List<String> nodes) {
        return labels.keySet().containsAll(nodes);
    }

    Holdings holdings() {
        Holdings known = holdings;
        if (known == null) {
            known = new Holdings(this);
            holdings = known;
        }
        return known;
    }
}
