package org.baton.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.baton.catalog.Catalog;
import org.baton.edit.text.Lines;
import org.baton.lang.Analysis;
import org.baton.lang.Lexeme;
import org.baton.lang.Location;
import org.baton.lang.Program;
import org.baton.model.Branch;
import org.baton.model.Dictionary;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** One version of a file's text. It is analysed when that is first needed, by whichever thread asks. */
public final class Source {
    private final String fileName;
    private final @Nullable Path folder;
    private final String text;
    private @Nullable Analysis analysis;
    private @Nullable Words words;

    /** @param folder where its imports are that are not shipped */
    public Source(String fileName, @Nullable Path folder, String text) {
        this.fileName = fileName;
        this.folder = folder;
        this.text = text;
    }

    /** A shipped procedure or library, with the program that everyone else plays. */
    public static Source shipped(String id) {
        Catalog catalog = Catalog.shipped();
        Program program = catalog.text(id).isPresent() ? catalog.loader().loadShipped(id) : catalog.procedure(id);
        Source source = new Source(id + ".baton", null, catalog.text(id).orElseGet(() -> catalog.source(id)));
        source.analysis = new Analysis(List.of(), Optional.of(program));
        return source;
    }

    /** Another version of the same file. */
    public Source with(String otherText) {
        return otherText.equals(text) ? this : new Source(fileName, folder, otherText);
    }

    public String fileName() {
        return fileName;
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    public synchronized Analysis analysis() {
        Analysis known = analysis;
        if (known == null) {
            known = Catalog.shipped().loader().analyse(fileName, text, folder);
            analysis = known;
        }
        return known;
    }

    public boolean isSound() {
        return analysis().program().isPresent();
    }

    /**
     * As much of it as could be read.
     *
     * @throws BadInputException if nothing could
     */
    public Program program() {
        return analysis().draft().orElseGet(analysis()::orThrow);
    }

    /** Whether the element is written in this text, and not in one that it imports. */
    public boolean owns(EObject element) {
        return EcoreUtil.getRootContainer(element) == program().root();
    }

    public Words words() {
        Words known = words;
        if (known == null) {
            known = new Words(text);
            words = known;
        }
        return known;
    }

    /** The innermost part of the model at a place in the text; the whole file if no other is there. */
    public EObject partAt(int offset) {
        return partAt(program().root(), offset).orElse(program().root());
    }

    private static Optional<EObject> partAt(EObject whole, int offset) {
        for (EObject part : whole.eContents()) {
            boolean inside = !(part instanceof Dictionary) && Span.of(part).contains(offset);
            // The dictionary has no place of its own, and that of a branch leaves out its condition.
            if (inside || part instanceof Dictionary || part instanceof Branch) {
                Optional<EObject> found = partAt(part, offset);
                if (inside || found.isPresent()) {
                    return Optional.of(found.orElse(part));
                }
            }
        }
        return Optional.empty();
    }

    /** As {@link #elementAt}, but the indentation and the end of a line count as its first and its last word. */
    public EObject elementOnLine(int offset) {
        List<Lexeme> line = words().in(new Span(Lines.start(text, offset), Lines.end(text, offset)));
        return elementAt(
                line.isEmpty()
                        ? offset
                        : Math.max(
                                line.get(0).offset(),
                                Math.min(offset, line.get(line.size() - 1).end() - 1)));
    }

    /** What to underline for a problem: the first line of its place, or the word before it if nothing is there. */
    public Span visible(Location place) {
        int start = Math.min(place.offset(), text.length());
        Span line = new Span(start, Math.min(start + place.length(), Lines.end(text, start)));
        return text(line).isBlank() ? Span.of(words().before(start)) : line;
    }

    /** The innermost thing at a place in the text that a user can select. */
    public EObject elementAt(int offset) {
        return Elements.around(partAt(offset));
    }
}
