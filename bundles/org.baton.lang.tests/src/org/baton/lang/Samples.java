package org.baton.lang;

import java.util.List;
import org.baton.catalog.Catalog;
import org.baton.model.Procedure;
import org.baton.model.Unit;

/** Texts to read, and short ways of reading them. */
final class Samples {
    static final Loader LOADER = Catalog.shipped().loader();
    /** Four lines. */
    static final String HEAD = "baton 1\nprocedure p\nnode mme: MME\nnode sgw: S-GW\n";

    private Samples() {}

    /** The procedures, and the libraries that they reach. */
    static List<String> shippedNames() {
        return Catalog.shipped().ids().stream()
                .flatMap(id -> Catalog.shipped().procedure(id).units().stream())
                .map(Unit::getName)
                .distinct()
                .toList();
    }

    static String shipped(String name) {
        return Catalog.shipped().text(name).orElseThrow();
    }

    static Analysis analyse(String text) {
        return LOADER.analyse("p.baton", text, null);
    }

    /** Each as {@code line:column: message}. */
    static List<String> problems(String text) {
        return analyse(text).problems().stream()
                .map(it -> it.toString().replace("p.baton:", ""))
                .toList();
    }

    static Procedure procedure(String lines) {
        return analyse(HEAD + lines).orThrow().procedure();
    }

    static String cut(String text, Location place) {
        return text.substring(place.offset(), place.end());
    }
}
