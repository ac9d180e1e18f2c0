package org.baton.edit.document;

import java.util.Objects;
import org.baton.edit.Source;
import org.baton.edit.text.Code;
import org.baton.edit.text.Facts;
import org.baton.edit.text.Rewrite;
import org.baton.lang.Program;
import org.baton.lang.Syntax;
import org.baton.model.Unit;

/** The texts that new documents start with. */
public final class Templates {
    public static final String EMPTY = "baton 1\nprocedure untitled \"New procedure\"\n";

    private Templates() {}

    /** A shipped procedure under an id and a title of its own, so that the two can be told apart. */
    public static String copyOf(String id) {
        Source source = Source.shipped(id);
        Unit unit = source.program().root();
        String title = Objects.toString(unit.getTitle(), id) + " (copy)";
        return new Rewrite(source)
                .replace(new Facts(source, unit).title(), "my-" + id + " " + Code.quoted(title))
                .unchecked("")
                .result()
                .text();
    }

    /** The name to suggest for a document's first file. */
    public static String fileName(Source source) {
        return source.analysis()
                        .draft()
                        .map(Program::root)
                        .map(unit -> unit.getName().equals("untitled")
                                ? Syntax.nameFrom(Objects.toString(unit.getTitle(), ""), "procedure")
                                : unit.getName())
                        .orElse("procedure")
                + ".baton";
    }
}
