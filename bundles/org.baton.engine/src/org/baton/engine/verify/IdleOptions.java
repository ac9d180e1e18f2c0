package org.baton.engine.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.engine.internal.Interpreter;
import org.baton.engine.internal.Observer;
import org.baton.engine.internal.Plan;
import org.baton.engine.internal.Resolver;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Rule;
import org.baton.engine.trace.Trace;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;

/** Finds the values of options that play just as the default does. */
final class IdleOptions {
    private final Program program;
    private final Resolver resolver;

    IdleOptions(Program program) {
        this.program = program;
        resolver = new Resolver(program);
    }

    List<Breach> find(Supplier<Stream<Choices>> bases) {
        List<Breach> breaches = new ArrayList<>();
        for (OptionInfo option : program.offeredOptions()) {
            for (String value : option.values().subList(1, option.values().size())) {
                if (bases.get().noneMatch(base -> matters(option, value, base))) {
                    String detail = option.name() + "=" + value + " changes no row and no context in any scenario";
                    breaches.add(Breach.ofModel(Rule.IDLE_OPTION, option.name(), detail));
                }
            }
        }
        return breaches;
    }

    /** A value also matters if it is refused where the default is not, or the other way round. */
    private boolean matters(OptionInfo option, String value, Choices base) {
        Choices with = flip(base, option, value);
        if (!with.value(option.name()).equals(value)) {
            return false;
        }
        Choices without = flip(base, option, option.defaultValue());
        boolean refused = resolver.refusal(with).isPresent();
        boolean defaultRefused = resolver.refusal(without).isPresent();
        if (refused || defaultRefused) {
            return refused != defaultRefused;
        }
        List<Row> these = play(with).rows();
        List<Row> those = play(without).rows();
        return these.size() != those.size()
                || IntStream.range(0, these.size()).anyMatch(i -> !same(these.get(i), those.get(i)));
    }

    private Choices flip(Choices base, OptionInfo option, String value) {
        Map<String, String> values = new HashMap<>(base.options());
        values.put(option.name(), value);
        return resolver.settle(values, Map.of());
    }

    private Trace play(Choices choices) {
        return Interpreter.play(program, choices, Plan.of(choices), Observer.NONE);
    }

    private static boolean same(Row a, Row b) {
        List<Lifeline> nodes = a.snapshot().lifelines();
        return a.position().equals(b.position())
                && a.name().equals(b.name())
                && a.route().equals(b.route())
                && a.timeMs() == b.timeMs()
                && a.ies().toString().equals(b.ies().toString())
                && nodes.equals(b.snapshot().lifelines())
                && nodes.stream()
                        .allMatch(node ->
                                a.snapshot().of(node).sameAs(b.snapshot().of(node)));
    }
}
