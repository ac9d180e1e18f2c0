package org.baton.export.table;

import java.io.IOException;
import java.io.Writer;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Text for a terminal: rows whose cells line up, with free lines between them. */
public final class Columns {
    private static final int PAGE = 120;
    private static final int NARROWEST_PARAGRAPH = 50;
    /** A longer cell pushes its own row aside, not its whole column. */
    private static final int WIDEST_COLUMN = 64;

    private static final String GAP = "  ";
    private static final Set<UnicodeScript> WIDE =
            EnumSet.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);

    private final List<Line> lines = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();
    private final BitSet rightAligned = new BitSet();

    /** Cells, then a rest that takes no part in the widths. */
    private record Line(List<String> cells, String rest, boolean wraps) {}

    public Columns alignRight(int column) {
        rightAligned.set(column);
        return this;
    }

    public Columns row(String... cells) {
        return row(Arrays.asList(cells));
    }

    /** The last cell may be of any length: it wraps within its column. */
    public Columns row(List<String> cells) {
        List<String> aligned = cells.subList(0, cells.size() - 1).stream()
                .map(Columns::printable)
                .toList();
        for (int i = 0; i < aligned.size(); i++) {
            if (i == widths.size()) {
                widths.add(0);
            }
            int width = width(aligned.get(i));
            if (width <= WIDEST_COLUMN) {
                widths.set(i, Math.max(widths.get(i), width));
            }
        }
        lines.add(new Line(aligned, printable(cells.get(cells.size() - 1)), true));
        return this;
    }

    /** A paragraph that starts at a column and runs across the later ones. */
    public Columns under(int column, String text) {
        List<String> cells = new ArrayList<>(Collections.nCopies(column, ""));
        cells.add(text);
        return row(cells);
    }

    /** A line that is never wrapped, such as a command to copy. */
    public Columns verbatim(String text) {
        lines.add(new Line(List.of(), printable(text), false));
        return this;
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    public void writeTo(Writer out) throws IOException {
        for (Line line : lines) {
            StringBuilder start = new StringBuilder();
            for (int i = 0; i < line.cells.size(); i++) {
                String cell = line.cells.get(i);
                String padding = " ".repeat(Math.max(0, widths.get(i) - width(cell)));
                start.append(rightAligned.get(i) ? padding + cell : cell + padding)
                        .append(GAP);
            }
            if (line.wraps) {
                wrap(start, line.rest, out);
            } else {
                out.append(line.rest).append('\n');
            }
        }
    }

    private static void wrap(StringBuilder line, String rest, Writer out) throws IOException {
        int margin = width(line);
        int room = Math.max(PAGE - margin, NARROWEST_PARAGRAPH);
        int indent = rest.length() - rest.stripLeading().length();
        int used = 0;
        for (String word : rest.split(" ", -1)) {
            int width = width(word);
            if (used > indent && used + width > room) {
                out.append(line.toString().stripTrailing()).append('\n');
                line.setLength(0);
                line.append(" ".repeat(margin + indent));
                used = indent;
            }
            line.append(word).append(' ');
            used += width + 1;
        }
        out.append(line.toString().stripTrailing()).append('\n');
    }

    /** A control character in a user's text must neither break a line nor command the terminal. */
    private static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i])) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }

    private static int width(CharSequence text) {
        int width = 0;
        for (int i = 0; i < text.length(); ) {
            int point = Character.codePointAt(text, i);
            i += Character.charCount(point);
            if (point < 0x300) {
                width++;
            } else if (Character.getType(point) != Character.NON_SPACING_MARK) {
                width += WIDE.contains(UnicodeScript.of(point)) ? 2 : 1;
            }
        }
        return width;
    }
}
