package org.baton.training.question;

import java.util.List;
import java.util.Locale;

/** What a question asks. */
public enum Kind {
    NEXT("What is sent next"),
    IE("Which IE carries it"),
    HOLDS("What a node holds"),
    PATH("Where a packet goes"),
    ORDER("The order of steps"),
    FLIP("What an option changes"),
    RELEASE("What a failure releases"),
    FAULT("Spotting a fault"),
    WRITTEN("Questions of the lessons");

    /** Those that Baton works out by itself. */
    public static final List<Kind> GENERATED = List.of(NEXT, IE, HOLDS, PATH, ORDER, FLIP, RELEASE, FAULT);

    private final String title;

    Kind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
