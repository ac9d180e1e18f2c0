package org.baton.training.question;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baton.engine.insight.Leaf;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.model.Lifetime;

/** The things that the nodes of a run can hold, in an engineer's words. */
final class Holdings {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L} -]{1,30}");
    private static final Pattern KEY = Pattern.compile("\\[[^\\]]*\\]");

    /** The user-plane endpoints that a node allocates for one purpose, of all bearers and at any time. */
    record Endpoints(String owner, String name, Set<String> values) {

        boolean areIn(Value value) {
            return firstIn(value).isPresent();
        }

        Optional<Atom> firstIn(Value value) {
            List<Atom> found = new ArrayList<>();
            value.forEachAtom(atom -> {
                if (values.contains(atom.text())) {
                    found.add(atom);
                }
            });
            return found.stream().findFirst();
        }
    }

    private final Run run;
    private final Map<String, Endpoints> endpoints = new LinkedHashMap<>();
    private final Set<String> resources = new LinkedHashSet<>();
    private final Set<String> carrying = new LinkedHashSet<>();
    private final Map<String, Set<String>> states = new HashMap<>();

    Holdings(Run run) {
        this.run = run;
        Set<String> lasting = new HashSet<>();
        scan(run.trace(), (node, leaf) -> {
            resources.add(resource(leaf));
            if (leaf.path().endsWith(".in") && leaf.value() instanceof Atom in) {
                carrying.add(resource(leaf));
                if (in.isEndpoint() && in.address().equals(node.address())) {
                    addEndpoint(node, leaf, in, lasting);
                }
            }
        });
        Stream.concat(Stream.of(run.trace()), run.neighbours().stream().map(Run::trace))
                .forEach(trace -> scan(trace, (node, leaf) -> {
                    if (isState(leaf)) {
                        states.computeIfAbsent(field(leaf), it -> new LinkedHashSet<>())
                                .add(leaf.value().toString());
                    }
                }));
    }

    private void addEndpoint(Lifeline node, Leaf leaf, Atom in, Set<String> lasting) {
        boolean temporary = lifetime(resource(leaf)) == Lifetime.TEMPORARY;
        if (!temporary) {
            lasting.add(in.text());
        } else if (lasting.contains(in.text())) {
            return;
        }
        String purpose = temporary ? "forwarding" : leaf.path().contains("uplink") ? "uplink" : "downlink";
        String name = "the " + run.label(node.id()) + "'s " + purpose + " endpoints";
        endpoints
                .computeIfAbsent(name, it -> new Endpoints(node.id(), name, new HashSet<>()))
                .values()
                .add(in.text());
    }

    /** Visits the values of each resource whenever a row has touched it. */
    private void scan(Trace trace, BiConsumer<Lifeline, Leaf> visitor) {
        for (Lifeline node : trace.lifelines()) {
            for (Role role : node.roles()) {
                Group before = Group.RECORD;
                for (Row row : trace.rows()) {
                    Group now = row.snapshot().of(role);
                    for (int i = 0; now != before && i < now.count(); i++) {
                        if (now.value(i) != before.get(now.key(i)) && lifetime(now.key(i)) != Lifetime.CONFIGURATION) {
                            Leaf.of(now.key(i), now.value(i)).forEach(leaf -> visitor.accept(node, leaf));
                        }
                    }
                    before = now;
                }
            }
        }
    }

    List<Endpoints> endpoints() {
        return List.copyOf(endpoints.values());
    }

    /** Those that carry packets in some node. The others are a model's bookkeeping, unless it has no user plane. */
    List<String> resources() {
        return List.copyOf(carrying.isEmpty() ? resources : carrying);
    }

    /** A word can be learnt, unlike an identifier. What lies deep in a context, or does not last, is bookkeeping. */
    boolean isState(Leaf leaf) {
        return leaf.value() instanceof Atom atom
                && atom.kind() == Atom.Kind.TEXT
                && lifetime(resource(leaf)) == Lifetime.LASTING
                && field(leaf).split("\\.").length <= 2
                && WORD.matcher(atom.text()).matches();
    }

    /** The values that this field takes in any node, in this scenario and those next to it. */
    Set<String> statesOf(Leaf leaf) {
        return states.getOrDefault(field(leaf), Set.of());
    }

    private Lifetime lifetime(String resource) {
        return run.trace().program().vocabulary().lifetime(resource);
    }

    private static String field(Leaf leaf) {
        return KEY.matcher(leaf.path()).replaceAll("");
    }

    private static String resource(Leaf leaf) {
        return leaf.path().split("[.\\[]", 2)[0];
    }
}
