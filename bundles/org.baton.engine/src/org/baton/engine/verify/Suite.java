package org.baton.engine.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.baton.engine.internal.Resolver;
import org.baton.engine.trace.Choices;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.model.ChoiceTest;
import org.baton.model.Definition;
import org.baton.model.Expression;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** The combinations of options that a coverage asks for. None is refused, and no two differ only in ignored options. */
public final class Suite {
    /** Combinations of the flow options and of those on which other options depend. */
    private static final int SHAPE_LIMIT = 100_000;

    private final Resolver resolver;
    private final List<OptionInfo> options;
    private final Set<String> gates = new HashSet<>();
    private final Map<List<List<String>>, List<Shape>> byFlow = new LinkedHashMap<>();
    private final TreeMap<Long, Shape> byFirstIndex = new TreeMap<>();
    private int visited;
    private long size;

    public Suite(Program program, Coverage coverage) {
        resolver = new Resolver(program);
        options = program.offeredOptions();
        Set<Definition> followed = new HashSet<>();
        options.forEach(option -> findGates(option.relevance(), program, followed));
        program.procedure().getConstraints().forEach(it -> findGates(it.getCondition(), program, followed));
        enumerate(0, new LinkedHashMap<>());
        // Most flows leave the other options the same freedom, and so share one covering.
        Map<List<Shape>, List<Shape>> coverings = new HashMap<>();
        byFlow.forEach((flow, shapes) -> {
            for (Shape shape :
                    coverage == Coverage.EXHAUSTIVE ? shapes : coverings.computeIfAbsent(shapes, Pairs::cover)) {
                List<List<String>> values = IntStream.range(0, options.size())
                        .mapToObj(i -> options.get(i).shapesFlow()
                                ? flow.get(i)
                                : shape.values().get(i))
                        .toList();
                byFirstIndex.put(size, new Shape(values));
                size += shape.size();
            }
        });
    }

    public long size() {
        return size;
    }

    public Choices get(long index) {
        Map.Entry<Long, Shape> shape = byFirstIndex.floorEntry(index);
        return resolver.settle(shape.getValue().scenario(index - shape.getKey(), options), Map.of());
    }

    public Stream<Choices> stream() {
        return LongStream.range(0, size).mapToObj(this::get);
    }

    /** All of them if there are no more; else the same random ones each time. */
    public Stream<Choices> sample(int most) {
        return size <= most ? stream() : new Random(1).longs(most, 0, size).mapToObj(this::get);
    }

    /** False if there were too many combinations even to list. */
    boolean isWhole() {
        return visited <= SHAPE_LIMIT;
    }

    private void findGates(@Nullable Expression condition, Program program, Set<Definition> followed) {
        if (condition == null) {
            return;
        }
        EcoreUtil.getAllContents(List.of(condition)).forEachRemaining(part -> {
            if (part instanceof ChoiceTest test) {
                gates.add(test.getSubject());
            } else if (part instanceof Reference it && it.getRoot() != Root.VARIABLE) {
                gates.add(it.getName());
            } else if (part instanceof Reference it && program.definitions().containsKey(it.getName())) {
                Definition definition = program.definitions().get(it.getName());
                findGates(followed.add(definition) ? definition.getValue() : null, program, followed);
            }
        });
    }

    private boolean isEnumerated(OptionInfo option) {
        return option.shapesFlow() || gates.contains(option.name());
    }

    private void enumerate(int from, Map<String, String> chosen) {
        Choices choices = resolver.settle(chosen, Map.of());
        for (int i = from; i < options.size(); i++) {
            OptionInfo option = options.get(i);
            if (isEnumerated(option)
                    && option.values().size() > 1
                    && !choices.ignored().contains(option.name())) {
                for (int v = 0; v < option.values().size() && isWhole(); v++) {
                    chosen.put(option.name(), option.values().get(v));
                    enumerate(i + 1, chosen);
                }
                chosen.remove(option.name());
                return;
            }
        }
        visited++;
        if (resolver.refusal(choices).isEmpty()) {
            byFlow.computeIfAbsent(domains(choices, true), it -> new ArrayList<>())
                    .add(new Shape(domains(choices, false)));
        }
    }

    /** Of the flow options, or of the others. */
    private List<List<String>> domains(Choices choices, boolean flow) {
        List<List<String>> domains = new ArrayList<>();
        for (OptionInfo option : options) {
            if (option.shapesFlow() != flow || choices.ignored().contains(option.name())) {
                domains.add(List.of());
            } else {
                domains.add(isEnumerated(option) ? List.of(choices.value(option.name())) : option.values());
            }
        }
        return domains;
    }
}
