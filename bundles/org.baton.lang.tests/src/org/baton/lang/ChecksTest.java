package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksTest {
    private static final String HEAD = Samples.HEAD
            + """
            option speed = fast | slow; option far = yes | no; timer guard "G" 1 s; setting imsi = "1"
            message "Ping"; fragment ping (a, $v = 1) { a "A" }
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            mme -> sgv "Ping"                           | 8: unknown node 'sgv'; did you mean 'sgw'?
            mme "A" when sped is fast                   | 14: unknown option 'sped'; did you mean 'speed'?
            mme "A" when fra                            | 14: 'fra' is neither an option nor a field that anything sets; did you mean 'far'?
            mme "A" when speed is fsat                  | 14: the option 'speed' has no value 'fsat'; did you mean 'fast'?
            if speed { stop }                           | 4: the option 'speed' is not a yes or no; test it as in: speed is fast
            scenario s "S" with speed = warp            | 21: the option 'speed' has no value 'warp'; it has fast, slow
            scenario s "S" with lose "a/b/c"            | 10: 'a/b/c' is not a step; write phase/number, as in preparation/5a or execution/19#2
            scenario s "S" with lose "1", lose once "2" | 10: a scenario can lose only one message
            mme starts gaurd                            | 12: unknown timer 'gaurd'; did you mean 'guard'?
            use pign(a = mme)                           | 5: unknown fragment 'pign'; did you mean 'ping'?
            use ping                                    | 5: 'ping' needs the node 'a'; give it as in (a = NODE)
            use ping(a = mme, $w = 2)                   | 19: 'ping' has no parameter 'w'
            start { mme holds { a = $imis } }           | 25: $imis is no setting, definition, parameter or loop key here; did you mean 'imsi'?
            mme "A" { a = cont(b) }                     | 15: unknown function 'cont'; did you mean 'count'?
            node mme                                    | 6: the node 'mme' is given twice; see line 3
            timer guard "G" 2 s                         | 7: the timer 'guard' is given twice; see line 5
            fragment f { use g }; fragment g { use f }  | 40: the fragments and calls go round in a circle: f -> g -> f
            define $a = $a                              | 13: the definitions go round in a circle: $a -> $a
            mme "A" { a = sgw:b }                       | 15: mme cannot read the context of sgw; send the value in an IE
            mme -> sgw "Ping" { receive a = mme:b }     | 33: sgw cannot read the context of mme; send the value in an IE
            mme holds { a = 1 }                         | 1: 'NODE holds' belongs in 'start' or in a 'state' fragment
            node hss: HSX                               | 6: warning: no dictionary has the node type 'HSX'; did you mean 'HSS'?
            mme -> sgw "Create Sesion Request"          | 12: warning: no dictionary has the message 'Create Sesion Request'; did you mean 'Create Session Request'?
            mme -> sgw "Ping" { <Caues> = 1 }           | 21: warning: no dictionary has the IE 'Caues'; did you mean 'Cause'?
            mme -> sgw "Ping" { receive a = <IMSI> }    | 33: warning: "Ping" carries no IE <IMSI>
            mme "A" { after 7 }                         | 1: warning: after 7: no earlier step has that number
            """)
    void finds(String line, String problem) {
        assertEquals(List.of("7:" + problem), Samples.problems(HEAD + line));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mme -> sgw \"Ping\" { <Cause> = 1 }; sgw -> mme \"Ping\" { <Cause> = <cause> }",
                "mme -> sgw \"Ping\" { <Cause> = <Cause>? }",
                "use ping(a = sgw, $v = { x = <Cause>, y = bearers[$key] })",
                "node enb; enb -> mme -> sgw \"Ping\" { <Cause> = mme:config.address }",
                "fragment f (a) { a \"A\"; stop }; call f(a = mme); sgw \"B\"",
                "for each $pdn in mme:pdns { sgw \"A\" when mme holds pdns { a = $pdn } }",
                "mme \"A\" when mme is MME and speed is not slow | fast"
            })
    void allows(String lines) {
        assertEquals(List.of(), Samples.problems(HEAD + lines));
    }

    @Test
    void aSketchOfBareArrowsPlays() {
        Program sketch = Samples.analyse("baton 1\nprocedure p\nnode a\nnode b\na -> b \"Hello\"\nb -> a \"Bye\"")
                .orThrow();
        Trace trace = Executor.run(sketch, Scenario.DEFAULT);
        assertEquals(
                List.of("1 Hello", "2 Bye"),
                trace.rows().stream()
                        .skip(1)
                        .map(it -> it.position().step() + " " + it.name())
                        .toList());
        assertEquals(List.of(), trace.faults());
    }
}
