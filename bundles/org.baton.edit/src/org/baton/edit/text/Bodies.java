package org.baton.edit.text;

import java.util.List;
import java.util.Optional;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.lang.Lexeme;
import org.baton.model.Activity;
import org.eclipse.emf.ecore.EObject;

/** Takes lines out of the braces that hold them. */
public final class Bodies {
    private Bodies() {}

    /**
     * A step whose body held nothing else loses its braces too.
     *
     * @param keepComments whether those in and beside the statement stay, above its place
     */
    public static void remove(Rewrite rewrite, EObject owner, Statement statement, boolean keepComments) {
        Source source = rewrite.source();
        Optional<Block> body = owner instanceof Activity ? Block.of(source, owner) : Optional.empty();
        if (body.isPresent()
                && source.text(body.get().inside()).strip().equals(source.text(statement.span()))
                && source.words().commentsIn(statement.span()).isEmpty()) {
            int start = Lines.endBefore(source.text(), body.get().open().offset());
            rewrite.replace(new Span(start, body.get().close().end()), "");
            return;
        }
        int start = statement.span().start();
        int end = statement.startsLine()
                ? statement.withComments().span().end()
                : statement.span().end();
        for (Lexeme comment : keepComments ? source.words().commentsIn(new Span(start, end)) : List.<Lexeme>of()) {
            rewrite.insert(
                    Lines.start(source.text(), start), Lines.indentAt(source.text(), start) + comment.text() + "\n");
        }
        statement.remove(rewrite);
    }
}
