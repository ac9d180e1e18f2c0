package org.baton.lang;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The functions of the language. */
public enum BuiltIn {
    TEXT(true),
    TOKEN(true),
    COUNT(false),
    FIRST(false),
    SUM(true),
    MIN(true),
    MAX(true),
    ADDRESS(false),
    ID(false),
    GRE(false),
    LINK(true),
    EDGE(false);

    private static final Map<String, BuiltIn> BY_WORD =
            Arrays.stream(values()).collect(Collectors.toMap(BuiltIn::word, it -> it));

    private final boolean variadic;

    BuiltIn(boolean variadic) {
        this.variadic = variadic;
    }

    public static Optional<BuiltIn> named(String word) {
        return Optional.ofNullable(BY_WORD.get(word));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean accepts(int arguments) {
        return variadic ? arguments >= 1 : arguments == 1;
    }
}
