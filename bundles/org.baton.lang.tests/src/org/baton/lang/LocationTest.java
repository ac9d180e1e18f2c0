package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.baton.model.Message;
import org.baton.model.Phase;
import org.baton.model.Procedure;
import org.junit.jupiter.api.Test;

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

    @Test
    void spansAStepAndItsBody() {
        int end = TEXT.indexOf("\n  enb \"Waits\"");
        int start = TEXT.indexOf("5a");
        assertEquals(new Location("p.baton", 9, 3, start, end - start), Location.of(message));
    }

    @Test
    void spansTheNameOfAStep() {
        assertEquals("\"Hello\"", Samples.cut(TEXT, Location.ofName(message)));
    }
}
