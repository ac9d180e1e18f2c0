package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;
import org.baton.engine.verify.Coverage;
import org.baton.engine.verify.Progress;
import org.baton.engine.verify.Report;
import org.baton.engine.verify.Status;
import org.baton.engine.verify.Verifier;
import org.baton.lang.Program;
import org.baton.model.Dictionary;
import org.baton.model.Interface;
import org.baton.model.MessageType;
import org.baton.model.Procedure;
import org.baton.model.Term;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every shipped procedure. */
class CatalogueTest {
    private static final Catalog CATALOG = Catalog.shipped();

    static List<String> ids() {
        return Scenarios.procedures();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void verifies(String id) {
        Report report = Verifier.verify(CATALOG.procedure(id), Coverage.PAIRWISE, Progress.NONE);
        assertEquals(
                List.of(),
                report.breaches().stream()
                        .filter(it -> it.status() != Status.KNOWN)
                        .toList());
        assertTrue(report.complete());
    }

    @ParameterizedTest
    @MethodSource("ids")
    void isListedUnderItsOwnHeading(String id) {
        Procedure it = CATALOG.procedure(id).procedure();
        Catalog.Entry entry = CATALOG.entries().get(CATALOG.ids().indexOf(id));
        assertEquals(
                new Catalog.Entry(
                        it.getName(),
                        it.getTitle(),
                        it.getSpecification(),
                        it.getClause(),
                        it.getEdition(),
                        entry.label()),
                entry);
        assertTrue(entry.label().length() <= 30, entry.label());
        assertEquals(
                1,
                CATALOG.entries().stream()
                        .filter(other -> other.label().equals(entry.label()))
                        .count());
        assertNotNull(it.getDescription());
        assertFalse(it.getScenarios().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("ids")
    void usesOnlyWhatTheDictionaryExplains(String id) {
        for (Unit unit : CATALOG.procedure(id).units()) {
            String text = CATALOG.text(unit.getName()).orElseThrow();
            assertEquals(
                    List.of(),
                    CATALOG.loader()
                            .analyse(unit.getName() + ".baton", text, null)
                            .problems());
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void explainsEveryRowAndEveryResource(String id) {
        Program program = CATALOG.procedure(id);
        Set<String> unexplained = new TreeSet<>();
        for (Scenario scenario : Scenarios.singleChanges(program)) {
            for (Row row : Executor.run(program, scenario).rows()) {
                if (row.commentary().explanation().isEmpty()
                        || row.commentary().clause().isEmpty()) {
                    unexplained.add(row.position() + " " + row.name());
                }
                row.snapshot().lifelines().stream()
                        .flatMap(node -> node.roles().stream())
                        .flatMap(role -> row.snapshot().of(role).keys().stream())
                        .filter(resource -> program.vocabulary().field(resource).isEmpty())
                        .forEach(unexplained::add);
            }
        }
        assertEquals(Set.of(), unexplained);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void survivesTheLossOfAnyMessage(String id) {
        Program program = CATALOG.procedure(id);
        for (Scenario scenario : Scenarios.named(program)) {
            Trace whole = Executor.run(program, scenario);
            for (Row row : whole.rows()) {
                if (row.kind() == RowKind.MESSAGE) {
                    Scenario losing = scenario.losing(Scenarios.exactly(whole, row), false);
                    Trace trace = Executor.run(program, losing);
                    assertEquals(List.of(), trace.faults(), losing.toString());
                    if (trace.last().position().phase().equals("cancel") && !trace.stalled()) {
                        assertNotEquals("success", trace.choices().value("outcome"), losing.toString());
                    }
                }
            }
        }
    }

    @Test
    void theDictionaryHasEachEntryOnceAndWithAMeaning() {
        Dictionary dictionary = Scenarios.dictionary();
        Set<String> seen = new HashSet<>();
        List<String> faulty = new ArrayList<>();
        for (EObject entry : dictionary.eContents()) {
            Term term = (Term) entry;
            String key = term.eClass().getName() + " " + term.getName().toLowerCase(Locale.ROOT);
            if (term instanceof MessageType message) {
                key += " " + message.getProtocol();
                message.getAnswers().stream()
                        .filter(answer -> dictionary.getMessageTypes().stream()
                                .noneMatch(it -> it.getName().equals(answer)))
                        .forEach(faulty::add);
            } else if (term instanceof Interface link) {
                key += " " + link.getProtocol() + new TreeSet<>(List.of(link.getFirstType(), link.getSecondType()));
            }
            if (!seen.add(key) || term.getMeaning() == null || term.getMeaning().isBlank()) {
                faulty.add(key);
            }
        }
        assertEquals(List.of(), faulty);
    }
}
