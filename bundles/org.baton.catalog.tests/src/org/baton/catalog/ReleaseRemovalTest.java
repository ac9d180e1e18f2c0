package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.engine.verify.Audit;
import org.baton.engine.verify.Coverage;
import org.baton.engine.verify.Suite;
import org.baton.lang.Location;
import org.baton.lang.Program;
import org.baton.model.Activity;
import org.baton.model.Each;
import org.baton.model.Expression;
import org.baton.model.Filter;
import org.baton.model.Reference;
import org.baton.model.Release;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes releasing steps out of the shipped models, one at a time: each removal must give a new finding. A seeded
 * sample is tried, or all of them with {@code -Dbaton.removals=all}.
 */
class ReleaseRemovalTest {
    private static final int SAMPLE = "all".equals(System.getProperty("baton.removals")) ? Integer.MAX_VALUE : 4;

    /** Where the clause itself releases the same thing twice. */
    private static final Set<String> RELEASED_TWICE = Set.of(
            // A refused RAB goes at the command, and again with the whole Iu connection.
            "srns-relocation 7", "hard-handover-relocation 7", "cell-update-relocation 7");

    static List<String> ids() {
        return Scenarios.procedures();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void removingAReleaseGivesANewFinding(String id) {
        Program program = Catalog.shipped().procedure(id);
        List<Scenario> scenarios = new ArrayList<>(Scenarios.singleChanges(program));
        new Suite(program, Coverage.PAIRWISE).sample(150).forEach(choices -> scenarios.add(offered(program, choices)));
        Map<Activity, List<Scenario>> releases = new LinkedHashMap<>();
        for (Scenario scenario : scenarios) {
            Executor.run(program, scenario).rows().stream()
                    .map(Row::source)
                    .filter(step -> step != null && releases(step))
                    .distinct()
                    .forEach(step -> releases.computeIfAbsent(step, it -> new ArrayList<>())
                            .add(scenario));
        }
        List<Activity> steps = new ArrayList<>(releases.keySet());
        assertFalse(steps.isEmpty());
        Collections.shuffle(steps, new Random(id.hashCode()));

        List<String> unnoticed = new ArrayList<>();
        for (Activity step : steps.subList(0, Math.min(SAMPLE, steps.size()))) {
            Program broken = without(program, step);
            if (releases.get(step).stream().allMatch(it -> findings(program, it).containsAll(findings(broken, it)))
                    && !RELEASED_TWICE.contains(id + " " + step.getNumber())) {
                unnoticed.add(step.getNumber() + " at " + Location.of(step));
            }
        }
        assertEquals(List.of(), unnoticed);
    }

    private static Scenario offered(Program program, Choices choices) {
        Map<String, String> values = new HashMap<>();
        program.offeredOptions().forEach(option -> values.put(option.name(), choices.value(option.name())));
        return new Scenario(values, null, null);
    }

    /** A resource or an entry of one goes, rather than a field of it. */
    private static boolean releases(Activity step) {
        for (Iterator<EObject> parts = step.eAllContents(); parts.hasNext(); ) {
            if (parts.next() instanceof Release release
                    && release.getTargets().stream().anyMatch(ReleaseRemovalTest::isResource)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isResource(Expression target) {
        Expression place = target instanceof Filter filter ? filter.getSource() : target;
        boolean insideEach = target.eContainer().eContainer() instanceof Each;
        return !insideEach
                && place instanceof Reference it
                && it.getSegments().stream().allMatch(part -> part.getKey() != null);
    }

    private static Program without(Program program, Activity step) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        List<Unit> units = List.copyOf(copier.copyAll(program.units()));
        copier.copyReferences();
        EcoreUtil.remove(copier.get(step));
        return new Program(units.get(0), units.subList(1, units.size()), Scenarios.dictionary());
    }

    private static Set<String> findings(Program program, Scenario scenario) {
        Trace trace = Executor.run(program, scenario);
        return Stream.concat(trace.faults().stream(), Audit.of(trace).stream())
                .map(finding -> finding.rule() + " " + finding.subject())
                .collect(Collectors.toSet());
    }
}
