package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baton.lang.antlr.BatonLexer;
import org.baton.model.Node;
import org.baton.model.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
    private final List<Node> nodes = Samples.procedure("").getNodes();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "(a or b) and not c",
                "mme:bearers[5].qos?",
                "{ ebi, up = <X>.in when y } of z where k = 1",
                "if s5 is not gtp then new key else text($a, \"b\")"
            })
    void readsALoneExpression(String text) {
        assertEquals(text, Printer.print(Syntax.expression(text, nodes)));
    }

    @Test
    void findsTheNodesOfAnExpression() {
        assertSame(nodes.get(1), ((Query) Syntax.expression("sgw holds bearers", nodes)).getNode());
    }

    @Test
    void readsLoneEffects() {
        assertEquals(
                List.of("a = 1", "release b", "each c { d = new tunnel }"),
                Syntax.effects("a=1; release b\n\neach c {d=new tunnel}\n", nodes).stream()
                        .map(Printer::print)
                        .toList());
        assertEquals(List.of(), Syntax.effects("", nodes));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            ``       | 1:1: expected a value before the end of the line
            a and    | 1:6: expected a value before the end of the line
            a b      | 1:3: did not expect 'b' here
            a && b   | 1:3: conditions are joined with the words and, or and not
            mmee:a   | 1:1: unknown node 'mmee'; did you mean 'mme'?
            """)
    void saysWhatIsWrongWithAnExpression(String text, String message) {
        assertEquals(
                "text:" + message,
                assertThrows(BadInputException.class, () -> Syntax.expression(text, nodes))
                        .getMessage());
    }

    @Test
    void aKeywordIsANameUnlessItIsReserved() {
        assertEquals(
                Syntax.RESERVED,
                keywords().stream().filter(it -> !Syntax.isName(it)).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource({"Source eNB, source-enb", "5GC, node-5gc", "NEW, node-new", "?, node", "S-GW (old), s-gw-old"})
    void makesANameOfAnyText(String text, String name) {
        assertEquals(name, Syntax.nameFrom(text, "node"));
    }

    /** Every word of the grammar. */
    private static Set<String> keywords() {
        return IntStream.range(1, BatonLexer.NUMBER)
                .mapToObj(type -> BatonLexer.VOCABULARY.getLiteralName(type).replace("'", ""))
                .filter(word -> Character.isLetter(word.charAt(0)))
                .collect(Collectors.toUnmodifiableSet());
    }
}
