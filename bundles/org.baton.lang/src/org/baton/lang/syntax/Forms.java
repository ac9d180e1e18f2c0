package org.baton.lang.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.baton.lang.antlr.BatonParser;
import org.baton.lang.antlr.BatonParser.BlockContext;
import org.baton.lang.antlr.BatonParser.ClaimContext;
import org.baton.lang.antlr.BatonParser.ExpectDeclarationContext;

/** How each kind of line is written, by its first word: what an error shows the author. */
enum Forms {
    DECLARATION(
            """
            procedure ID "Title"
            library ID "Title"
            import NAME
            spec "TS 23.401"
            clause "5.5.1.2.2"
            edition "Release 17"
            about "What it is for."
            node ID: TYPE "Label"
            option NAME "Meaning" = a | b
            flow option NAME "Meaning" = a | b
            refuse "Reason" when CONDITION
            setting NAME "Meaning" = "value"
            timer NAME "Title" 500 ms "Meaning"
            define $NAME = VALUE
            scenario NAME "Title" "Description" with a = x, b = y
            omit "What is left out."
            start { NODE holds { ... } }
            fragment NAME "Title" (node: TYPE, $value = "x") { ... }
            state NAME "Title" (node: TYPE) { ... }
            on cancel { ... }  or  on expiry TIMER { ... }
            expect when CONDITION { ... }
            known RULE of NODE:RESOURCE at "phase/step" "Why."
            protocol NAME "Meaning"
            type NAME in core "Meaning"
            interface NAME joins TYPE, TYPE with PROTOCOL 15 ms "Meaning"
            message "Name" in PROTOCOL "Meaning" answered by "Name"
            ie <Name>: TYPE "Meaning"
            field NAME: lasting "Meaning"
            """),
    STEP(
            """
            phase NAME { ... }
            failure phase NAME { ... }
            if CONDITION { ... } else { ... }
            for each $key in NODE:LIST { ... }
            parallel { ... } and { ... }
            use FRAGMENT(node = a, $value = "x") as 4, 4a
            call NAME(node = a)
            data downlink from NODE "Name"  or  data a -> b "Name"
            cancel window opens  or  cancel by default  or  cancel window closes
            """),
    CLAIM(
            """
            keep NODE, NODE:RESOURCE
            user plane through NODE
            require "What must hold": CONDITION
            """),
    DETAIL(
            """
            spec "TS 23.401"
            clause "5.5.1.2.2"
            note "Text."
            inferred "Why."  or  inferred <IE> = VALUE
            after 3, 4a
            receive { EFFECTS }
            create NAME = VALUE
            release NAME
            forget NAME
            each LIST where CONDITION { EFFECTS }
            start TIMER
            stop TIMER
            if CONDITION { EFFECTS } else { EFFECTS }
            """);

    private final Map<String, String> byWord = new LinkedHashMap<>();

    Forms(String lines) {
        lines.lines().forEach(line -> byWord.put(line.substring(0, line.indexOf(' ')), line));
    }

    /** The kind of lines that stand where the phrase does, or in it. */
    static Forms level(ParserRuleContext phrase) {
        if (phrase instanceof ClaimContext || phrase instanceof ExpectDeclarationContext && phrase.exception == null) {
            return CLAIM;
        }
        return switch (phrase.getRuleIndex()) {
            case BatonParser.RULE_block -> STEP;
            case BatonParser.RULE_statement -> phrase.getParent() instanceof BlockContext ? STEP : DECLARATION;
            case BatonParser.RULE_body, BatonParser.RULE_item, BatonParser.RULE_effects, BatonParser.RULE_effect ->
                DETAIL;
            default -> DECLARATION;
        };
    }

    /** Steps may stand among the declarations too. */
    Map<String, String> byWord() {
        Map<String, String> forms = new LinkedHashMap<>(byWord);
        if (this == DECLARATION) {
            forms.putAll(STEP.byWord);
        }
        return forms;
    }

    /** Where lines of this kind belong. */
    String home() {
        return switch (this) {
            case DECLARATION -> "outside all braces";
            case STEP -> "among the steps";
            case CLAIM -> "in the braces of 'expect'";
            case DETAIL -> "in the braces of a step";
        };
    }
}
