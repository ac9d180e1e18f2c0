package org.baton.ui.source;

import java.util.Iterator;
import org.baton.edit.assist.Colouring;
import org.baton.ui.widgets.Hue;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.swt.SWT;

/** Gives the words of some lines their colours in the current theme. */
@NonNullByDefault({})
final class Scanner implements ITokenScanner {
    private Iterator<Colouring.Run> runs;
    private Colouring.Run run;
    private int start;
    private int at;
    private int end;
    private int length;

    @Override
    public void setRange(IDocument document, int offset, int size) {
        try {
            start = document.getLineInformationOfOffset(offset).getOffset();
            runs = Colouring.of(document.get(start, offset + size - start)).iterator();
        } catch (BadLocationException e) {
            throw new IllegalArgumentException(e);
        }
        at = offset;
        end = offset + size;
        length = 0;
    }

    /** The repairer wants no gaps, so a word takes the spaces before it. */
    @Override
    public IToken nextToken() {
        at += length;
        while (runs.hasNext()) {
            run = runs.next();
            length = Math.min(end, start + run.span().end()) - at;
            if (length > 0) {
                return new Token(attribute(run.style()));
            }
        }
        return Token.EOF;
    }

    private static TextAttribute attribute(Colouring.Style style) {
        return switch (style) {
            case KEYWORD -> new TextAttribute(Hue.ACCENT.color(), null, SWT.BOLD);
            case NUMBER -> new TextAttribute(Hue.TEXT.color(), null, SWT.BOLD);
            case VARIABLE -> new TextAttribute(Hue.NOTICE.color(), null, SWT.ITALIC);
            case IE -> new TextAttribute(Hue.NOTICE.color());
            case TEXT -> new TextAttribute(Hue.GOOD.color());
            case COMMENT -> new TextAttribute(Hue.MUTED.color(), null, SWT.ITALIC);
            case PLAIN -> new TextAttribute(Hue.TEXT.color());
        };
    }

    @Override
    public int getTokenOffset() {
        return at;
    }

    @Override
    public int getTokenLength() {
        return length;
    }
}
