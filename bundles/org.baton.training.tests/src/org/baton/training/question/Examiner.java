package org.baton.training.question;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.engine.Executor;
import org.baton.engine.insight.Leaf;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.model.Lifetime;

/** Checks a question against its trace, from its words alone and with none of the generators' code. */
final class Examiner {
    private static final Pattern ENDPOINTS = Pattern.compile("[Tt]he (.+)'s (uplink|downlink|forwarding) endpoints");

    private final Run run;
    private final Trace trace;
    private final List<Row> messages;
    private final List<Set<Integer>> ancestors = new ArrayList<>();

    Examiner(Run run) {
        this.run = run;
        trace = run.trace();
        messages = messagesOf(trace);
        for (Row row : trace.rows()) {
            Set<Integer> all = new HashSet<>(row.predecessors());
            row.predecessors().forEach(seq -> all.addAll(ancestors.get(seq)));
            ancestors.add(all);
        }
    }

    private static List<Row> messagesOf(Trace trace) {
        return trace.rows().stream()
                .filter(row -> row.kind() == RowKind.MESSAGE)
                .toList();
    }

    void check(Question question) {
        List<String> choices = question.choices();
        assertEquals(choices.size(), Set.copyOf(choices).size(), "a choice comes twice");
        assertTrue(choices.containsAll(question.answers().get(0)));
        String wording = question.text().toLowerCase(Locale.ROOT);
        question.answers().stream()
                .flatMap(List::stream)
                .forEach(it -> assertFalse(wording.contains(it.toLowerCase(Locale.ROOT)), "told"));
        if (question.kind() != Kind.FAULT) {
            assertTrue(
                    question.shown().stream()
                            .allMatch(row -> row.seq() <= question.topic().after()),
                    "future shown");
        }
        assertEquals(
                question.shown().size() - 1,
                run.excerpt(question.shown()).last().seq(),
                "not a trace");
        Row now = trace.row(question.topic().after());
        if (question.kind() == Kind.ORDER) {
            checkOrders(question, List.of());
            assertFalse(question.accepts(choices), "dealt in order");
            return;
        }
        for (String choice : choices) {
            boolean truth =
                    switch (question.kind()) {
                        case NEXT -> sendable(now).contains(choice);
                        case IE -> carries(question, now, choice);
                        case HOLDS -> holds(question, now, choice);
                        case PATH -> ways(now).contains(choice);
                        case FLIP -> changes(question.topic().flip(), choice);
                        case RELEASE -> isReleased(now, choice);
                        default -> isTheFault(question, now, choice);
                    };
            assertEquals(truth, question.answers().get(0).contains(choice), choice);
        }
        if (question.kind() == Kind.NEXT) {
            sendable(now).forEach(arrow -> assertTrue(question.accepts(List.of(arrow)), arrow));
            assertEquals(sendable(now).size(), question.answers().size());
            assertTrue(question.messages().contains(question.reason().row().name()));
        }
        if (question.kind() == Kind.PATH) {
            assertTrue(question.shown().stream().noneMatch(row -> row.kind() == RowKind.DATA));
        }
    }

    private String arrow(Row row) {
        return run.arrow(row.name(), row.route().from(), row.route().to());
    }

    private Set<String> sendable(Row now) {
        List<Row> coming =
                messages.stream().filter(row -> row.seq() > now.seq()).toList();
        return coming.stream()
                .filter(row ->
                        coming.stream().noneMatch(it -> ancestors.get(row.seq()).contains(it.seq())))
                .map(this::arrow)
                .collect(Collectors.toSet());
    }

    private void checkOrders(Question question, List<String> start) {
        if (start.size() < question.choices().size()) {
            question.choices().stream()
                    .filter(it -> !start.contains(it))
                    .forEach(it -> checkOrders(
                            question,
                            Stream.concat(start.stream(), Stream.of(it)).toList()));
            return;
        }
        boolean allowed = true;
        Set<Integer> needed = new HashSet<>();
        for (String item : start) {
            List<Row> rows =
                    messages.stream().filter(row -> arrow(row).equals(item)).toList();
            assertEquals(1, rows.size(), item);
            assertTrue(rows.get(0).seq() > question.topic().after());
            allowed &= !needed.contains(rows.get(0).seq());
            needed.addAll(ancestors.get(rows.get(0).seq()));
        }
        assertEquals(allowed, question.accepts(start), start.toString());
    }

    private Lifeline node(String label) {
        return trace.lifelines().stream()
                .filter(it -> it.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** Whether the value has an endpoint at which the named node ever takes such packets. */
    private boolean hasEndpoints(Value value, String words) {
        Matcher parts = ENDPOINTS.matcher(words);
        assertTrue(parts.matches(), words);
        Lifeline owner = node(parts.group(1));
        Set<String> lasting = new HashSet<>();
        Set<String> wanted = new HashSet<>();
        for (Row row : trace.rows()) {
            for (Role role : owner.roles()) {
                for (Leaf leaf : Leaf.of("", row.snapshot().of(role))) {
                    String text = leaf.value().toString();
                    if (leaf.path().endsWith(".in")
                            && !leaf.path().startsWith("config")
                            && text.startsWith(owner.address() + " ")) {
                        boolean temporary = trace.program()
                                        .vocabulary()
                                        .lifetime(leaf.path().split("[.\\[]")[0])
                                == Lifetime.TEMPORARY;
                        String use = leaf.path().contains("uplink") ? "uplink" : "downlink";
                        if (!temporary) {
                            lasting.add(text);
                        }
                        if (parts.group(2).equals(temporary ? lasting.contains(text) ? "" : "forwarding" : use)) {
                            wanted.add(text);
                        }
                    }
                }
            }
        }
        return wanted.stream().anyMatch(value.toString()::contains);
    }

    private boolean carries(Question question, Row now, String ie) {
        String what = question.text().replaceFirst(".*which IE carries ", "");
        if (what.startsWith("this? ")) {
            return trace.program()
                            .vocabulary()
                            .ie(ie)
                            .filter(type -> what.equals("this? “" + type.getMeaning() + "”"))
                            .isPresent()
                    && now.ie(ie).isPresent();
        }
        return now.ie(ie)
                .filter(value -> hasEndpoints(value, what.replace("?", "")))
                .isPresent();
    }

    private boolean holds(Question question, Row now, String choice) {
        Matcher asked = Pattern.compile("does the (.+) (?:hold now|now hold as ([^?]+))\\?")
                .matcher(question.text());
        assertTrue(asked.find());
        Group held = now.snapshot().of(node(asked.group(1)));
        if (asked.group(2) != null) {
            return Leaf.of("", held).stream()
                    .anyMatch(leaf -> leaf.path().equals(asked.group(2))
                            && leaf.value().toString().equals(choice));
        }
        return choice.endsWith(" endpoints") ? hasEndpoints(held, choice) : held.get(choice) != null;
    }

    private List<String> ways(Row now) {
        UserPlane plane = new UserPlane(now.snapshot());
        return plane.copies(plane.bearers().get(0), false).stream()
                .map(path ->
                        Stream.of(path.toString().split(">")).map(run::label).collect(Collectors.joining(" → ")))
                .map(way ->
                        way.replace(" → buffered", ", which buffers it").replace(" → dropped", ", where it is lost"))
                .toList();
    }

    private boolean changes(String flip, String claim) {
        Trace other = Executor.run(trace.program(), run.scenario().with(flip.split("=")[0], flip.split("=")[1]));
        Matcher parts = Pattern.compile("(.+?) (is now sent too|is no longer sent|now carries|no longer carries) ?(.*)")
                .matcher(claim);
        assertTrue(parts.matches(), claim);
        Predicate<Trace> has = played -> messagesOf(played).stream()
                .anyMatch(row -> row.name().equals(parts.group(1))
                        && (parts.group(3).isEmpty() || row.ie(parts.group(3)).isPresent()));
        return parts.group(2).contains("no longer")
                ? has.test(trace) && !has.test(other)
                : !has.test(trace) && has.test(other);
    }

    private boolean isReleased(Row now, String choice) {
        String[] parts = choice.substring("The ".length()).split(" in the ");
        String resource = parts[0].replace(' ', '-');
        return now.snapshot().of(node(parts[1])).get(resource) != null
                && trace.last().snapshot().of(node(parts[1])).get(resource) == null;
    }

    /** Whether undoing the claimed fault gives the messages of the run, and the fault really breaks it. */
    private boolean isTheFault(Question question, Row now, String claim) {
        List<Row> shown =
                question.shown().subList(now.seq() + 1, question.shown().size());
        assertTrue(shown.stream().allMatch(row -> row.position().step().startsWith("#")), "numbers shown");
        List<String> mended = new ArrayList<>(shown.stream().map(this::arrow).toList());
        List<Row> truth = messages.stream().filter(row -> row.seq() > now.seq()).toList();
        int at = Integer.parseInt(claim.replaceFirst("[^#]*#(\\d).*", "$1")) - 1;
        if (claim.contains("missing")) {
            if (at + 1 >= truth.size()) {
                return false;
            }
            mended.add(at + 1, arrow(truth.get(at + 1)));
        } else if (claim.contains("way round")) {
            Collections.swap(mended, at, at + 1);
            if (!ancestors.get(truth.get(at + 1).seq()).contains(truth.get(at).seq())) {
                return false;
            }
        } else {
            if (messages.stream().map(this::arrow).anyMatch(mended.get(at)::equals)) {
                return false;
            }
            mended.set(
                    at,
                    run.arrow(
                            shown.get(at).name(),
                            shown.get(at).route().from(),
                            truth.get(at).route().to()));
        }
        return mended.equals(
                truth.stream().limit(mended.size()).map(this::arrow).toList());
    }
}
