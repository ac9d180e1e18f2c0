package org.baton.lang.print;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Lays a {@link Doc} out in lines. */
final class Page {
    private static final int WIDTH = 120;
    private static final int STEP = 2;

    private final StringBuilder out = new StringBuilder();
    private final Deque<Task> tasks = new ArrayDeque<>();
    private final StringBuilder asides = new StringBuilder();
    private int lineStart;
    private int lineIndent;

    private record Task(Doc doc, int indent, boolean flat) {}

    private Page() {}

    /** @param indent that of every line but the first, which is taken to start at that column */
    static String render(Doc doc, int indent) {
        Page page = new Page();
        page.lineStart = -indent;
        page.lineIndent = indent;
        page.tasks.push(new Task(doc, indent, false));
        while (!page.tasks.isEmpty()) {
            page.write(page.tasks.pop());
        }
        return page.out.append(page.asides).toString();
    }

    private void write(Task task) {
        Doc doc = task.doc();
        if (doc instanceof Doc.Text text) {
            out.append(text.text());
        } else if (doc instanceof Doc.Prose prose) {
            fill(prose, task);
        } else if (doc instanceof Doc.Aside aside) {
            asides.append("  ").append(aside.text());
        } else if (doc instanceof Doc.Parts parts) {
            boolean flat = task.flat() || parts.kind() == Doc.Kind.GROUP && !parts.broken() && fits(parts);
            open(parts, task.indent(), flat, tasks);
        } else if (task.flat() && doc instanceof Doc.Break space) {
            out.append(space.flat());
        } else {
            newLine(task.indent());
        }
    }

    private static void open(Doc.Parts parts, int indent, boolean flat, Deque<Task> tasks) {
        int inner = parts.kind() == Doc.Kind.INDENTED ? indent + STEP : indent;
        for (int i = parts.parts().size() - 1; i >= 0; i--) {
            tasks.push(new Task(parts.parts().get(i), inner, flat));
        }
    }

    /** Whether the group on one line, and what follows it up to the next place to break, has room. */
    private boolean fits(Doc.Parts group) {
        int room = room();
        Deque<Task> ahead = new ArrayDeque<>();
        ahead.push(new Task(group, 0, true));
        Iterator<Task> rest = tasks.iterator();
        while (room >= 0 && (!ahead.isEmpty() || rest.hasNext())) {
            Task task = ahead.isEmpty() ? rest.next() : ahead.pop();
            Doc doc = task.doc();
            if (doc instanceof Doc.Text text) {
                room -= text.text().length();
            } else if (doc instanceof Doc.Prose prose) {
                room -= Words.quoted(prose.text()).length();
            } else if (doc instanceof Doc.Parts parts) {
                open(parts, 0, task.flat(), ahead);
            } else if (task.flat() && doc instanceof Doc.Break space) {
                room -= space.flat().length();
            } else if (!(doc instanceof Doc.Aside)) {
                return true;
            }
        }
        return room >= 0;
    }

    private void fill(Doc.Prose prose, Task task) {
        String[] words = prose.text().split(" ", -1);
        int indent = lineIndent + prose.indent() * STEP;
        out.append('"').append(Words.escaped(words[0]));
        for (int i = 1; i < words.length; i++) {
            String word = Words.escaped(words[i]);
            if (task.flat() || word.length() + 2 <= room()) {
                out.append(' ');
            } else {
                out.append('"');
                newLine(indent);
                out.append('"');
            }
            out.append(word);
        }
        out.append('"');
    }

    private int room() {
        return WIDTH - (out.length() - lineStart);
    }

    private void newLine(int indent) {
        while (!out.isEmpty() && out.charAt(out.length() - 1) == ' ') {
            out.setLength(out.length() - 1);
        }
        out.append(asides).append('\n');
        asides.setLength(0);
        lineStart = out.length();
        lineIndent = indent;
        out.append(" ".repeat(indent));
    }
}
