package org.baton.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.baton.engine.insight.Provenance;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.lang.Phrases;
import org.baton.lang.Program;
import org.baton.model.Term;
import org.baton.ui.run.Subject;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.Prose;

/** Lines and prose for the values in IEs and contexts. */
final class Values {
    private static final int LONGEST_PREVIEW = 200;

    private Values() {}

    /** A name, then its value; a record's or a list's in grey, as a preview of the lines below it. */
    static Prose text(String name, Value value) {
        String shown = value.toString();
        Prose prose = new Prose().text(name + "  ");
        return value instanceof Atom
                ? prose.text(shown, Hue.ACCENT)
                : prose.muted(Phrases.shortened(shown, LONGEST_PREVIEW));
    }

    /** What the dictionary says of the last field that a path names. */
    static String meaning(Program program, String path) {
        String fields = path.replaceAll("\\[[^]]*]", "");
        return meaning(program.vocabulary().field(fields.substring(fields.lastIndexOf('.') + 1)));
    }

    static String meaning(Optional<? extends Term> term) {
        return term.map(Term::getMeaning).orElse("");
    }

    /** All that there is to say about a value. */
    static Prose detail(Trace trace, Subject.Datum datum, String meaning) {
        Prose prose = new Prose().bold(datum.path());
        if (datum.value() instanceof Atom) {
            prose.text("  " + datum.value(), Hue.ACCENT);
        }
        return prose.line()
                .text(meaning)
                .line()
                .muted(Provenance.of(datum.value()).describe(trace));
    }

    /** The lines below a record or list that an IE carries. */
    static Line withParts(Line line, Trace trace, String path, Value value) {
        if (value instanceof Group group && group.count() > 0) {
            line.addLater(() -> parts(trace, path, group));
        }
        return line;
    }

    private static List<Line> parts(Trace trace, String path, Group group) {
        List<Line> lines = new ArrayList<>();
        for (String key : group.keys()) {
            Subject.Carried part = new Subject.Carried(group.pathTo(path, key), Objects.requireNonNull(group.get(key)));
            Line line = new Line(key, text(group.isList() ? "[" + key + "]" : key, part.value()))
                    .subject(part)
                    .detail(() -> detail(trace, part, group.isList() ? "" : meaning(trace.program(), key)));
            lines.add(withParts(line, trace, part.path(), part.value()));
        }
        return lines;
    }
}
