package org.baton.edit.form;

import static org.baton.edit.Texts.HEAD;
import static org.baton.edit.Texts.answer;
import static org.baton.edit.Texts.assertSteps;
import static org.baton.edit.Texts.at;
import static org.baton.edit.Texts.node;
import static org.baton.edit.Texts.steps;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.design.Gap;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.lang.BadInputException;
import org.baton.lang.Printer;
import org.baton.model.Element;
import org.baton.model.Option;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest {
    private static final String STEP =
            """
            1   mme -> sgw "Create Session Request" {   # why
              "Asks for"
              "a session."
              <IMSI>  =  mm.imsi   -> new session.imsi   # who
              receive create bearers
            }
            """;

    private static Change set(Source source, String piece, String field, String value) {
        return Sheet.of(source, at(source, piece)).field(field).set().apply(value);
    }

    private static Form adder(Source source, EObject element, String listing, int index) {
        return Sheet.of(source, element).listings().stream()
                .filter(it -> it.title().equals(listing))
                .findFirst()
                .orElseThrow()
                .adders()
                .get(index);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            1   mme; Step number; 5a;                1   mme;       5a   mme
            1   mme; Step number; '';                1   mme;       mme
            1   mme; Only when;   outcome is reject; Request" {;    Request" when outcome is reject {
            1   mme; Relayed by;  ue;                mme -> sgw;    mme -> ue -> sgw
            1   mme; Clause;      5.3.2;             session.";     session."~  clause "5.3.2"
            1   mme; Note;        A "note";          session.";     session."~  note "A \\"note\\""
            1   mme; Explanation; Short.;            "Asks for"~  "a session."; "Short."
            1   mme; Explanation; '';                '  "Asks for"~  "a session."~'; ''
            <IMSI>;  Value;       "001";             mm.imsi;       "001"
            <IMSI>;  Kept in;     '';                '   -> new session.imsi'; ''
            <IMSI>;  Name;        apn;               <IMSI>;        <APN>
            create;  Field;       pdns;              create bearers; create pdns
            """)
    void aFieldChangesOnlyItsOwnWords(String element, String field, String value, String old, String fresh) {
        Change change = set(steps(STEP), element, field, value);

        assertSteps(STEP.replace(old.replace('~', '\n'), fresh.replace('~', '\n')), change);
        assertEquals(
                at(steps(STEP), element).eClass(),
                change.result().elementAt(change.focus()).eClass());
    }

    @Test
    void aValueThatWillNotDoIsRefusedWithItsCause() {
        Source source = steps(STEP);

        assertTrue(assertThrows(BadInputException.class, () -> set(source, "1   mme", "Only when", "outcome is rejct"))
                .getMessage()
                .contains("did you mean 'reject'"));
        assertThrows(BadInputException.class, () -> set(source, "1   mme", "Step number", "five"));
        assertThrows(BadInputException.class, () -> set(source, "<IMSI>", "Value", "imsi # and so on"));
    }

    @Test
    void aBareArrowGetsABodyAndLosesItAgain() {
        String bare = "1 ue -> mme \"Ask\"\n";

        Change explained = set(steps(bare), "1 ue", "Explanation", "Why.");

        assertSteps("1 ue -> mme \"Ask\" {\n  \"Why.\"\n}\n", explained);
        assertSteps(bare, set(explained.result(), "1 ue", "Explanation", ""));
    }

    @Test
    void aValueTravelsFromTheStartingStateThroughAnIe() {
        Source source = steps("1 mme -> sgw \"Create Session Request\"\n");
        source = answer(adder(source, node(source, "mme"), "Starting state", 0), "mme", "mm.imsi", "\"00101\"")
                .result();
        source = answer(
                        adder(source, at(source, "1 mme"), "Effects at the receiver", 0),
                        "session.state",
                        "\"up\"",
                        "yes")
                .result();
        source = answer(adder(source, at(source, "1 mme"), "IEs", 0), "imsi", "mm.imsi", "session.imsi")
                .result();
        source = answer(adder(source, at(source, "1 mme"), "Effects at the sender", 0), "mm.asked", "\"yes\"", "no")
                .result();

        assertEquals(
                HEAD
                        + """
                start {
                  mme holds {
                    mm.imsi = "00101"
                  }
                }

                1 mme -> sgw "Create Session Request" {
                  mm.asked = "yes"
                  <IMSI> = mm.imsi -> new session.imsi
                  receive create session.state = "up"
                }
                """,
                source.text());
        assertEquals(
                "00101",
                Executor.run(source.program(), Scenario.DEFAULT)
                        .row(1)
                        .ie("IMSI")
                        .orElseThrow()
                        .toString());
    }

    @Test
    void aScenarioKeepsWhatDiffersFromTheDefaults() {
        Source source = steps("");
        Source saved = answer(
                        FileForms.scenario(source, "Save", Scenario.DEFAULT.with("outcome", "reject")), "It fails", "")
                .result();
        Source again = answer(
                        FileForms.scenario(saved, "Save", Scenario.DEFAULT.with("outcome", "success")),
                        "It fails",
                        "Not now.")
                .result();

        assertTrue(saved.text().contains("\nscenario it-fails \"It fails\" with outcome = reject\n"), saved.text());
        assertTrue(again.text().contains("\n\nscenario it-fails \"It fails\" \"Not now.\"\n\n"), again.text());
    }

    @Test
    void optionsAndTheHeadingHaveSheets() {
        Source source = steps("if outcome is reject { stop }\n");

        assertTrue(set(source, "flow option", "Default", "reject")
                .result()
                .text()
                .contains("outcome = reject | success\n"));
        assertEquals(
                source.text().replace("outcome", "result"),
                set(source, "flow option", "Id", "result").result().text());
        assertTrue(set(source, "baton", "Clause", "5.3").result().text().contains("\"Attach\"\nclause \"5.3\"\n\n"));
    }

    @Test
    void aShippedFragmentIsImportedAndGivenNodesByTheirTypes() {
        Source source = steps("");

        Form arguments =
                (Form) Calls.step(source, Gap.endOf(source)).answer().apply(List.of("create-forwarding", "yes"));
        String text = answer(
                        arguments,
                        arguments.questions().stream().map(Question::value).toArray(String[]::new))
                .result()
                .text();

        assertTrue(text.contains("\nimport gateways\n") && text.contains("use create-forwarding(cn = mme)\n"), text);
    }

    @Test
    void settingAFieldOfAShippedProcedureToWhatItHasChangesNothing() {
        Source source = Source.shipped("s1-handover");
        Set<String> seen = new HashSet<>();
        for (EObject element : Elements.all(source.program().root(), EObject.class)) {
            if (Elements.around(element) == element && !(element instanceof Option)) {
                for (Sheet.Field field : Sheet.of(source, element).fields()) {
                    String value = field.question().value();
                    if (seen.add(element.eClass().getName() + field.question().label() + value.length() / 40)) {
                        Unit after = field.set().apply(value).result().program().root();
                        assertEquals(
                                withoutComments(source.program().root()),
                                withoutComments(after),
                                field.question().label());
                    }
                }
            }
        }
    }

    private static String withoutComments(Unit unit) {
        Unit copy = EcoreUtil.copy(unit);
        Elements.all(copy, Element.class).forEach(it -> it.getComments().clear());
        return Printer.print(copy);
    }
}
