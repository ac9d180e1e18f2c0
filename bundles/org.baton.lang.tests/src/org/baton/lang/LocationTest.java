package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.baton.model.BatonPackage.Literals;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Phase;
import org.baton.model.Procedure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LocationTest {
    private static final String TEXT =
            """
            baton 1
            procedure p "😀 Title" clause "5.1"
            option far = yes | no
            node ue: UE "Phone"
            node enb: eNodeB
            node mme: MME played by enb unless far
            start { ue holds { a = 1 } }
            phase one {
              5a ue -> enb -> mme "Hello" when ue:a {
                "First."
                "Second."
                clause "5.2"
                receive create b
              }
              enb "Waits"
            }
            """;

    private final Procedure procedure = Samples.analyse(TEXT).orThrow().procedure();
    private final Phase phase = (Phase) procedure.getSteps().get(0);
    private final Message message = (Message) phase.getSteps().get(0);

    private static List<String> values(EObject element, EStructuralFeature feature) {
        return Location.ofValues(element, feature).stream()
                .map(it -> Samples.cut(TEXT, it))
                .toList();
    }

    @Test
    void spansAStepAndItsBody() {
        int end = TEXT.indexOf("\n  enb \"Waits\"");
        int start = TEXT.indexOf("5a");
        assertEquals(new Location("p.baton", 9, 3, start, end - start), Location.of(message));
        assertEquals(
                TEXT.substring(TEXT.indexOf("{\n    \"First"), end),
                Samples.cut(TEXT, Location.ofBody(message).orElseThrow()));
        assertEquals(
                TEXT.indexOf("{\n  5a"), Location.ofBody(phase).orElseThrow().offset());
        assertEquals(Optional.empty(), Location.ofBody(phase.getSteps().get(1)));
    }

    @Test
    void spansThePartsOfAStep() {
        assertEquals("\"Hello\"", Samples.cut(TEXT, Location.ofName(message)));
        assertEquals(List.of("5a"), values(message, Literals.ACTIVITY__NUMBER));
        assertEquals(List.of("ue"), values(message, Literals.MESSAGE__SENDER));
        assertEquals(List.of("enb"), values(message, Literals.MESSAGE__VIA));
        assertEquals(List.of("mme"), values(message, Literals.MESSAGE__RECEIVER));
        assertEquals(List.of("\"First.\"\n    \"Second.\""), values(message, Literals.ACTIVITY__EXPLANATION));
        assertEquals(List.of("\"5.2\""), values(message, Literals.ACTIVITY__CLAUSE));
        assertEquals(List.of("receive create b"), values(message, Literals.MESSAGE__RECEIVER_EFFECTS));
        assertEquals(List.of(), values(phase.getSteps().get(1), Literals.ACTIVITY__NUMBER));
    }

    @Test
    void spansThePartsOfDeclarations() {
        assertEquals(List.of("\"😀 Title\""), values(procedure, Literals.TITLED__TITLE));
        assertEquals(List.of("\"5.1\""), values(procedure, Literals.TITLED__CLAUSE));
        assertEquals(List.of("{ ue holds { a = 1 } }"), values(procedure, Literals.PROCEDURE__START));
        assertEquals(List.of("\"Phone\""), values(procedure.getNodes().get(0), Literals.NODE__LABEL));
    }

    @ParameterizedTest
    @MethodSource("org.baton.lang.Samples#shippedNames")
    void findsEveryMentionOfANode(String name) {
        String text = Samples.shipped(name);
        Samples.LOADER.shippedUnit(name).eAllContents().forEachRemaining(element -> {
            for (EReference reference : element.eClass().getEAllReferences()) {
                if (!reference.isContainment() && element.eIsSet(reference)) {
                    List<?> nodes =
                            element.eGet(reference) instanceof List<?> many ? many : List.of(element.eGet(reference));
                    assertEquals(
                            nodes.stream().map(it -> ((Node) it).getName()).toList(),
                            Location.ofValues(element, reference).stream()
                                    .map(it -> Samples.cut(text, it))
                                    .toList());
                }
            }
        });
    }
}
