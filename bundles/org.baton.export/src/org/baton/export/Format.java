package org.baton.export;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.diagram.chart.Show;
import org.baton.engine.Names;
import org.baton.lang.BadInputException;

/** The kinds of file that Baton exports. */
public enum Format {
    SVG("svg", "svg", "SVG picture", Kind.PICTURE),
    PNG("png", "png", "PNG image", Kind.PICTURE),
    PDF("pdf", "pdf", "PDF document", Kind.PICTURE),
    HTML("html", "html", "HTML page that plays", Kind.PLAYER),
    PLANTUML("plantuml", "puml", "PlantUML", Kind.SOURCE),
    MERMAID("mermaid", "mmd", "Mermaid", Kind.SOURCE),
    MSCGEN("mscgen", "msc", "mscgen", Kind.SOURCE),
    MSC_GENERATOR("msc-generator", "signalling", "Msc-generator", Kind.SOURCE),
    CSV("csv", "csv", "CSV table for Excel", Kind.TABLE),
    JSON("json", "json", "JSON trace", Kind.TABLE),
    XMI("xmi", "xmi", "XMI model for EMF tools", Kind.MODEL);

    private enum Kind {
        PICTURE,
        SOURCE,
        PLAYER,
        TABLE,
        MODEL
    }

    private final String id;
    private final String extension;
    private final String title;
    private final Kind kind;

    Format(String id, String extension, String title, Kind kind) {
        this.id = id;
        this.extension = extension;
        this.title = title;
        this.kind = kind;
    }

    /**
     * By its id or its extension, in any letter case.
     *
     * @throws BadInputException if there is none
     */
    public static Format named(String name) {
        List<String> ids = Stream.of(values()).map(Format::id).toList();
        return ofFile("." + name.strip()).orElseGet(() -> values()[ids.indexOf(Names.pick(name, ids, "format"))]);
    }

    /** By the extension of a file's name, in any letter case. */
    public static Optional<Format> ofFile(String fileName) {
        String lower = fileName.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> lower.endsWith("." + format.extension))
                .findFirst();
    }

    public String id() {
        return id;
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public String title() {
        return title;
    }

    /** Whether it holds a diagram, and so heeds the view and the palette. */
    public boolean isDiagram() {
        return kind != Kind.TABLE && kind != Kind.MODEL;
    }

    /** Whether a file of this subject would show this detail beside its steps. */
    public boolean heeds(Show detail, Export.Subject subject) {
        return isDiagram()
                && (subject == Export.Subject.RUN || subject == Export.Subject.ALL_BRANCHES && detail != Show.CHANGES);
    }

    /** The name with this format's extension, in place of any other format's. */
    public String nameFor(String fileName) {
        int old = ofFile(fileName).map(it -> it.extension.length() + 1).orElse(0);
        return fileName.substring(0, fileName.length() - old) + "." + extension;
    }

    /** Whether it can stop at a step of a run. */
    public boolean canStopEarly() {
        return kind != Kind.PLAYER && kind != Kind.MODEL;
    }

    /** @throws BadInputException unless it {@link #canShow} this */
    public void check(Export.Subject subject) {
        if (!canShow(subject)) {
            String able = Stream.of(values())
                    .filter(it -> it.canShow(subject))
                    .map(Format::id)
                    .collect(Collectors.joining(", "));
            String what = subject == Export.Subject.NETWORK ? "the network" : "all branches";
            throw new BadInputException(id + " cannot show " + what + "; these can: " + able);
        }
    }

    public boolean canShow(Export.Subject subject) {
        return switch (subject) {
            case RUN -> true;
            case ALL_BRANCHES -> kind == Kind.PICTURE || kind == Kind.SOURCE || kind == Kind.MODEL;
            case NETWORK -> this == SVG || this == PNG;
        };
    }
}
