package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.baton.model.BatonFactory;
import org.baton.model.Message;
import org.baton.model.Procedure;
import org.baton.model.UserData;
import org.junit.jupiter.api.Test;

class LoaderTest {
    @Test
    void readsAMessage() {
        Loader loader = new Loader(BatonFactory.eINSTANCE.createDictionary(), name -> Optional.empty());
        Procedure procedure = loader.load(
                        "p.baton",
                        """
                baton 1
                procedure p "P"
                node a: A
                node b
                1 a -> b "Ping" {
                  "One."
                  "Two."
                  <X> = { a, b? } of c where d = 1
                    -> new y
                }
                data a -> b -> a "Loop"
                """)
                .procedure();
        Message message = (Message) procedure.getSteps().get(0);
        assertEquals("One. Two.", message.getExplanation());
        assertEquals("y", message.getIes().get(0).getDestination().getName());
        assertEquals(3, ((UserData) procedure.getSteps().get(1)).getNodes().size());
    }
}
