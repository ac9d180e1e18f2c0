package org.baton.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Text in several colours and weights, with links. It holds no widget; a {@link ProseBox} shows it. */
public final class Prose {
    record Span(String text, Hue hue, boolean bold, boolean struck, Optional<Runnable> link) {}

    private final List<Span> spans = new ArrayList<>();

    public Prose text(String text) {
        return text(text, Hue.TEXT);
    }

    public Prose muted(String text) {
        return text(text, Hue.MUTED);
    }

    public Prose text(String text, Hue hue) {
        return add(new Span(text, hue, false, false, Optional.empty()));
    }

    public Prose bold(String text) {
        return bold(text, Hue.TEXT);
    }

    public Prose bold(String text, Hue hue) {
        return add(new Span(text, hue, true, false, Optional.empty()));
    }

    public Prose struck(String text, Hue hue) {
        return add(new Span(text, hue, false, true, Optional.empty()));
    }

    public Prose link(String text, Runnable action) {
        return add(new Span(text, Hue.ACCENT, false, false, Optional.of(action)));
    }

    public Prose append(Prose other) {
        spans.addAll(other.spans);
        return this;
    }

    /** Ends the line, unless it is empty. */
    public Prose line() {
        return spans.isEmpty() || spans.get(spans.size() - 1).text().endsWith("\n") ? this : text("\n");
    }

    /** A bold line after an empty one. */
    public Prose heading(String text) {
        return (spans.isEmpty() ? this : line().text("\n")).bold(text).line();
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    /** For a Link widget. The list is filled with what each link does, at the index that its href gives. */
    public String markup(List<Runnable> links) {
        links.clear();
        StringBuilder markup = new StringBuilder();
        for (Span span : spans) {
            // A Link has no escape for its tags, but does not see one that is split by a zero-width space.
            String text = Widgets.literal(span.text()).replace("<", "<\u200b");
            if (span.link().isEmpty()) {
                markup.append(text);
            } else {
                markup.append("<a href=\"" + links.size() + "\">" + text + "</a>");
                links.add(span.link().get());
            }
        }
        return markup.toString();
    }

    List<Span> spans() {
        return spans;
    }

    private Prose add(Span span) {
        if (!span.text().isEmpty()) {
            spans.add(span);
        }
        return this;
    }

    @Override
    public String toString() {
        return spans.stream().map(Span::text).collect(Collectors.joining());
    }
}
