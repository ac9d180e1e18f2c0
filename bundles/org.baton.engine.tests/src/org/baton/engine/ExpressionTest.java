package org.baton.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.baton.engine.trace.Trace;
import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final String START =
            """
            option flag = yes | no
            option mode = a | b
            define $twice = sum(n, n)
            start {
              mme holds { n = "20 Mbit/s"; list[5] = { q = 9 }; list[6] = { q = 1, gbr = "64 kbit/s" } }
            }
            """;

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            list[5].q => 9
            list.q => [5: 9, 6: 1]
            list.gbr => [6: 64 kbit/s]
            { q, gbr?, k = $key } of list => [5: {q=9, k=5}, 6: {q=1, gbr=64 kbit/s, k=6}]
            { a.b = q when gbr } of list => [5: {}, 6: {a={b=1}}]
            list where q = 9 => [5: {q=9}]
            missing otherwise n => 20 Mbit/s
            if mode is a and flag then "x" else "y" => x
            mode is not a | b => no
            missing = missing => no
            mme is MME => yes
            mme holds list => yes
            count(list) => 2
            count(missing) => 0
            first(list) => {q=9}
            $twice => 40 Mbit/s
            min(list.q) => 1
            max(list.q, 3) => 9
            token("K", n, 2) => K(20 Mbit/s, 2)
            new tunnel => 192.0.2.12 TEID 0x0000a201
            gre(new tunnel) => 192.0.2.12 GRE key 0x0000a201
            id(new key) => 0x0000a201
            address(new tunnel) => 192.0.2.12
            """)
    void gives(String expression, String value) {
        Trace trace = Models.run(START + "1 mme \"Think\" { result = " + expression + " }");
        assertEquals(value, Models.held(trace, "mme", "result"));
        assertEquals(List.of(), trace.faults());
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            list[5] += { r = 1 } => [5: {q=9, r=1}, 6: {q=1, gbr=64 kbit/s}]
            list[6] = { r = 1 } => [5: {q=9}, 6: {r=1}]
            list.q = 2 => [5: {q=2}, 6: {q=2, gbr=64 kbit/s}]
            list.r = list.gbr => [5: {q=9}, 6: {q=1, gbr=64 kbit/s, r=64 kbit/s}]
            each list where not gbr { q = $key; r = q } => [5: {q=5, r=5}, 6: {q=1, gbr=64 kbit/s}]
            release list where gbr => [5: {q=9}]
            release list.gbr => [5: {q=9}, 6: {q=1}]
            release list[5], list[6] => ''
            forget list[7], list[6] => [5: {q=9}]
            if flag { release list } else { list.q = 0 } => ''
            """)
    void changes(String effect, String list) {
        Trace trace = Models.run(START + "1 mme \"Act\" { " + effect + " }");
        assertEquals(list, Models.held(trace, "mme", "list"));
        assertEquals(List.of(), trace.faults());
    }

    @Test
    void aSumOfUnlikeUnitsIsRefused() {
        BadInputException e = assertThrows(
                BadInputException.class, () -> Models.run(START + "1 mme \"Add\" { x = sum(n, list.gbr) }"));
        assertTrue(e.getMessage().contains("needs one unit"), e.getMessage());
    }
}
