package org.baton.edit.assist;

import static org.baton.edit.Texts.HEAD;
import static org.baton.edit.Texts.node;
import static org.baton.edit.Texts.steps;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.baton.catalog.Catalog;
import org.baton.edit.Source;
import org.baton.lang.Location;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssistTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            1 m^;                                        mme;                       sgw
            1 mme -> ^;                                  sgw;                       outcome
            1 mme -> sgw ^;                              "Create Session Request";  "Handover Required"
            1 mme -> sgw "modify b^;                     "Modify Bearer Request";   "Create Session Request"
            1 mme -> sgw "Ask" {~  <IM^~};               <IMSI>;                    <APN>
            1 mme -> sgw "Ask" {~  <IMSI> = ^~};         mm;                        sgw
            1 mme -> sgw "Ask" {~  <IMSI> -> se^~};      session;                   sgw
            ue "A" { mm.imsi = 1 }~ue "B" { x = mm.^ };  imsi;                      mm
            if ou^;                                      outcome;                   mme
            if outcome is ^;                             reject;                    outcome
            scenario s "S" with outcome = ^;             reject;                    outcome
            node hss: H^;                                HSS;                       MME
            import ga^;                                  gateways;                  lte
            timer T1 "T1" 5 s~ue starts ^;               T1;                        ue
            for each $pdn in ue:pdns {~if $^ {}~};       $pdn;                      ue
            fragment f (cn) {~  cn "A"~  ^~};            cn;                        mme
            """)
    void completionOffersWhatFitsThePlace(String steps, String wanted, String unwanted) {
        String text = HEAD + steps.replace('~', '\n') + "\n";

        List<String> offered =
                Completion.at(new Source("test.baton", null, text.replace("^", "")), text.indexOf('^')).stream()
                        .map(Completion.Proposal::text)
                        .toList();

        assertTrue(offered.contains(wanted), offered.toString());
        assertFalse(offered.contains(unwanted), offered.toString());
    }

    @Test
    void aProposalReplacesWhatWasTypedAndItsClosingQuote() {
        Source source = steps("1 mme -> sgw \"create session req\"\n");

        Completion.Proposal first =
                Completion.at(source, source.text().length() - 2).get(0);

        assertEquals("\"Create Session Request\"", first.text());
        assertEquals("\"create session req\"", source.text(first.replaced()));
    }

    @Test
    void nothingIsOfferedAfterAClosingQuote() {
        Source source = steps("1 mme -> sgw \"Ask\"");

        assertEquals(List.of(), Completion.at(source, source.text().length()));
    }

    @Test
    void helpNeverFailsWhereverTheTextIsCutOff() {
        String text = Catalog.shipped().source("s1-handover");
        Random random = new Random(5);
        for (int i = 0; i < 60; i++) {
            int cut = random.nextInt(text.length());
            Source source =
                    new Source("cut.baton", null, text.substring(0, cut) + text.substring(text.indexOf('\n', cut)));
            Completion.at(source, cut)
                    .forEach(it -> assertTrue(
                            it.replaced().start() <= cut && cut <= it.replaced().end()));
            assertNotNull(Meanings.hover(source, Math.max(0, cut - 3)));
            source.analysis()
                    .draft()
                    .ifPresent(draft -> assertFalse(Topic.outline(draft.root()).isEmpty()));
        }
    }

    @Test
    void hoverTellsProblemsAndMeanings() {
        Source source = new Source(
                "test.baton", null, HEAD + "1 mme -> sgx \"Create Session Request\" when outcome is reject\n");
        ToIntFunction<String> place = piece -> source.text().lastIndexOf(piece) + 1;

        assertTrue(Meanings.hover(source, place.applyAsInt("sgx")).contains("did you mean 'sgw'"));
        assertTrue(Meanings.hover(source, place.applyAsInt("Create")).contains("Answered by Create Session Response"));
        assertTrue(Meanings.hover(source, place.applyAsInt("outcome")).contains("success (default)"));
    }

    @Test
    void definitionsAreFoundHereAndInImportedFiles() {
        Source source = steps("import gateways\nuse create-forwarding(cn = mme)\n");
        Function<String, EObject> declared =
                piece -> Mentions.at(source, source.text().lastIndexOf(piece))
                        .orElseThrow()
                        .declaration()
                        .orElseThrow();

        assertSame(node(source, "mme"), declared.apply("mme"));
        assertEquals(
                "gateways.baton",
                Location.of(declared.apply("create-forwarding")).file());
    }

    @Test
    void aKeywordThatIsAFieldIsNotColoured() {
        assertEquals(
                List.of("KEYWORD", "PLAIN", "PLAIN", "PLAIN", "PLAIN", "IE", "KEYWORD", "VARIABLE", "COMMENT"),
                Colouring.of("create mm.state = <Cause> when $x # \"no text\"").stream()
                        .map(run -> run.style().name())
                        .toList());
    }

    @Test
    void theOutlineHasDeclarationsByKindAndThenTheSteps() {
        List<Topic> outline = Topic.outline(steps("phase p { 1 ue \"A\" }\nif outcome is reject { stop } else { }\n")
                .program()
                .root());

        assertEquals(
                List.of("Attach", "Options", "Nodes", "phase p", "if outcome is reject", "else"),
                outline.stream().map(Topic::text).toList());
        assertEquals("1 A", outline.get(3).below().get(0).text());
    }
}
