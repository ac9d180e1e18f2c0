package org.baton.lang.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.baton.lang.syntax.Layout;
import org.baton.lang.syntax.Layout.Side;
import org.baton.model.Element;
import org.eclipse.jdt.annotation.Nullable;

/** Lines that stand one under another, with their comments and the empty lines between them. */
final class Lines {
    private final List<Doc> docs = new ArrayList<>();
    private boolean spaceNext;
    private boolean mustBreak;

    static <T extends Element> Lines of(List<T> elements, Function<T, Doc> printer) {
        Lines lines = new Lines();
        elements.forEach(element -> lines.add(element, printer.apply(element)));
        return lines;
    }

    /** An empty line, if anything stands above and below it. */
    void space() {
        spaceNext = true;
    }

    void add(Doc line) {
        docs.add(spaceNext && !docs.isEmpty() ? Doc.of(Doc.NEW_LINE, line) : line);
        spaceNext = false;
    }

    void add(Element element, Doc line) {
        mustBreak |= docs.isEmpty() && Layout.startsLine(element) || hasOwnComments(element);
        comments(element, Side.ABOVE);
        spaceNext |= Layout.isSpaced(element);
        List<Layout.Comment> beside = Layout.comments(element, Side.BESIDE);
        add(beside.isEmpty() ? line : Doc.of(new Doc.Aside("#" + beside.get(0).text()), line));
        comments(element, Side.BELOW);
    }

    static boolean hasOwnComments(Element element) {
        return element.getComments().size()
                > Layout.comments(element, Side.OUTSIDE).size();
    }

    /** A keyword and its text, if there is one. */
    void addFact(String keyword, @Nullable String text) {
        if (text != null) {
            add(Words.prose(keyword, text));
        }
    }

    /** A line that opens a block and is no element itself, under the comments that stood above it. */
    void addOpening(List<? extends Element> content, Doc line) {
        content.forEach(element -> comments(element, Side.OUTSIDE));
        add(line);
    }

    private void comments(Element element, Side side) {
        for (Layout.Comment comment : Layout.comments(element, side)) {
            spaceNext |= comment.spaced();
            comment(comment.text());
        }
    }

    void comment(String text) {
        for (String line : text.split("\r\n|[\r\n]", -1)) {
            add(Doc.text("#" + line));
        }
    }

    boolean isEmpty() {
        return docs.isEmpty();
    }

    Doc stacked() {
        return Doc.join(docs, Doc.NEW_LINE);
    }

    /** In braces, a line each. */
    Doc block() {
        return docs.isEmpty() ? Doc.text("{}") : Doc.of("{", Doc.indent(Doc.NEW_LINE, stacked()), Doc.NEW_LINE, "}");
    }

    /** In braces on one line, unless they do not fit or the author gave them lines of their own. */
    Doc compact(String separator) {
        if (docs.isEmpty() || mustBreak) {
            return block();
        }
        return Doc.group("{", Doc.indent(Doc.LINE, Doc.join(docs, new Doc.Break(separator))), Doc.LINE, "}");
    }
}
