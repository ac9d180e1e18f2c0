package org.baton.export.picture;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.baton.engine.Names;

/** The size of a PDF's pages. */
public enum Paper {
    /** One page, as long as the diagram. */
    LONG("One long page", 0, 0),
    A4("A4", 595.28, 841.89),
    A4_LANDSCAPE("A4 landscape", 841.89, 595.28),
    LETTER("Letter", 612, 792),
    LETTER_LANDSCAPE("Letter landscape", 792, 612);

    private final String title;
    private final double width;
    private final double height;

    Paper(String title, double width, double height) {
        this.title = title;
        this.width = width;
        this.height = height;
    }

    /** @throws BadInputException if no size has this id, in any letter case */
    public static Paper named(String id) {
        List<String> ids = Stream.of(values()).map(Paper::id).toList();
        return values()[ids.indexOf(Names.pick(id, ids, "page size"))];
    }

    private String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    /** Not for {@link #LONG}, which has no size of its own. */
    public Sheet sheet() {
        return new Sheet(width, height);
    }
}
