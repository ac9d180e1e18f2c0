package org.baton.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** Shows {@link Prose}, wrapped. It can be selected and copied, and its links answer a click. */
public final class ProseBox extends StyledText {
    private static final int MARGIN = 6;

    private Prose prose = new Prose();
    private List<StyleRange> styles = List.of();

    public ProseBox(Composite parent) {
        super(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
        Widgets.panel(this);
        setAlwaysShowScrollBars(false);
        setMargins(MARGIN + 3, MARGIN, MARGIN + 3, MARGIN);
        setLineSpacing(2);
        setCaret(null);
        setFont(Widgets.denseFont());
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && getSelectionCount() == 0) {
                follow(getOffsetAtPoint(new Point(event.x, event.y)));
            }
        });
        addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        // Styles that are set, and not asked for, make the text be laid out twice.
        addLineStyleListener(line -> line.styles = between(line.lineOffset, line.lineOffset + line.lineText.length())
                .toArray(StyleRange[]::new));
        Theme.onChange(this, () -> show(prose));
    }

    /** The height at which so many lines fit. */
    public int heightOf(int lines) {
        return lines * (getLineHeight() + getLineSpacing()) + 2 * MARGIN;
    }

    /** The height at which all the text fits, at the present width. */
    public int heightOfText() {
        return getLinePixel(getLineCount()) - getLinePixel(0) + 2 * MARGIN;
    }

    public void show(Prose shown) {
        prose = shown;
        List<StyleRange> ranges = new ArrayList<>();
        int offset = 0;
        for (Prose.Span span : shown.spans()) {
            int weight = span.bold() ? SWT.BOLD : SWT.NORMAL;
            StyleRange range =
                    new StyleRange(offset, span.text().length(), span.hue().color(), null, weight);
            range.strikeout = span.struck();
            if (span.link().isPresent()) {
                range.underline = true;
                range.underlineStyle = SWT.UNDERLINE_LINK;
                range.data = span.link().get();
            }
            ranges.add(range);
            offset += range.length;
        }
        styles = ranges;
        // A style may not split a CR LF pair, which a user's text could hold.
        setText(shown.toString().replace('\r', ' '));
    }

    private Stream<StyleRange> between(int start, int end) {
        return styles.stream().filter(style -> style.start < end && start < style.start + style.length);
    }

    private void follow(int offset) {
        between(offset, offset + 1).findFirst().ifPresent(style -> {
            if (style.data instanceof Runnable link) {
                link.run();
            }
        });
    }
}
