package org.baton.diagram.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Text in several styles, wrapped to a width. Add the text, read the size, then place it. A line breaks at a space,
 * else after a hyphen or the like, else anywhere; no character is ever dropped.
 */
public final class TextBlock {
    private static final double GAP_IN_EMS = 0.45;
    private static final String BREAK_AFTER = "-/,.;_)]}>=";

    private record Run(String text, double x, double width, TextStyle style) {}

    private static final class Row {
        final List<Run> runs = new ArrayList<>(4);
        double width;
        int height;
        int size;
    }

    private final double limit;
    private final List<Row> rows = new ArrayList<>(2);
    private @Nullable Row open;
    private double indent;
    private double width;

    public TextBlock(double limit) {
        this.limit = limit;
    }

    /** Goes on in the same line, after a gap. A line break in the text starts a new line. */
    public TextBlock add(String text, TextStyle style) {
        int start = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
            wrap(text.substring(start, end), style);
            open = null;
            start = end + 1;
        }
        wrap(text.substring(start), style);
        return this;
    }

    /** Starts a new line. If that wraps, its further lines are indented by this much. */
    public TextBlock paragraph(double hangingIndent) {
        open = null;
        indent = hangingIndent;
        return this;
    }

    /** The text with a space in place of each character that no file format can show. */
    public static String printable(String text) {
        char[] cleaned = null;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            boolean unpaired = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
            boolean noncharacter = c >= 0xfdd0 && c <= 0xfdef || (c & 0xfffe) == 0xfffe;
            if (Character.isISOControl(c) || unpaired || noncharacter || c == 0x2028 || c == 0x2029) {
                cleaned = cleaned == null ? text.toCharArray() : cleaned;
                Arrays.fill(cleaned, i, i + Character.charCount(c), ' ');
            }
        }
        return cleaned == null ? text : new String(cleaned);
    }

    private void wrap(String line, TextStyle style) {
        String text = printable(line).strip();
        int start = 0;
        while (start < text.length()) {
            Row row = open;
            double x = row != null ? row.width + GAP_IN_EMS * style.size() : start > 0 ? indent : 0;
            int end = breakAt(text, start, style, limit - x, row == null);
            if (end > start) {
                append(text.substring(start, end).stripTrailing(), x, style);
            }
            start = end;
            while (start < text.length() && text.charAt(start) == ' ') {
                start++;
            }
            if (start < text.length()) {
                open = null;
            }
        }
    }

    private static int breakAt(String text, int start, TextStyle style, double room, boolean mustAdvance) {
        int fits = style.face().fitting(text, start, room / style.size());
        if (fits == text.length()) {
            return fits;
        }
        for (int end = fits; end > start; end--) {
            if (text.charAt(end) == ' ') {
                return end;
            }
        }
        if (!mustAdvance) {
            return start;
        }
        for (int end = fits; end > start + 1; end--) {
            if (BREAK_AFTER.indexOf(text.charAt(end - 1)) >= 0) {
                return end;
            }
        }
        int end = Character.isLowSurrogate(text.charAt(fits)) ? fits - 1 : fits;
        return Math.max(end, text.offsetByCodePoints(start, 1));
    }

    private void append(String text, double x, TextStyle style) {
        Row row = open;
        if (row == null) {
            row = new Row();
            rows.add(row);
            open = row;
        }
        Run run = new Run(text, x, style.width(text), style);
        row.runs.add(run);
        row.width = x + run.width();
        row.height = Math.max(row.height, style.lineHeight());
        row.size = Math.max(row.size, style.size());
        width = Math.max(width, row.width);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public int width() {
        return (int) Math.ceil(width);
    }

    public int height() {
        int height = 0;
        for (Row row : rows) {
            height += row.height;
        }
        return height;
    }

    /** The lines, flush left, in a block with this top left corner. */
    public List<Shape> at(double left, double top) {
        return place(left, top, false);
    }

    /** The lines, each centred, in a block with this top left corner. */
    public List<Shape> centredAt(double left, double top) {
        return place(left, top, true);
    }

    private List<Shape> place(double left, double top, boolean centred) {
        List<Shape> shapes = new ArrayList<>();
        double y = top;
        for (Row row : rows) {
            double x = centred ? left + (width() - row.width) / 2 : left;
            Shape.Anchor anchor = centred ? Shape.Anchor.MIDDLE : Shape.Anchor.LEFT;
            for (Run run : row.runs) {
                shapes.add(new Shape.Text(run.text(), x + run.x(), y + row.size, run.width(), run.style(), anchor));
                anchor = Shape.Anchor.PREVIOUS;
            }
            y += row.height;
        }
        return shapes;
    }
}
