package org.baton.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** One line of a {@link LineTree}, with those below it. It holds no widget. */
public final class Line {
    /** For a line that only gathers others. They are found again as if it were not there. */
    public static final String NO_KEY = "";

    private final String key;
    private final Prose text;
    private final List<Line> children = new ArrayList<>();
    private @Nullable Supplier<List<Line>> pending;
    private @Nullable Icon icon;
    private Optional<Prose> beside = Optional.empty();
    private Optional<Hue> wash = Optional.empty();
    private @Nullable Object subject;
    private Supplier<Prose> detail = Prose::new;
    private boolean open;
    private boolean notable;

    /** @param key tells it from its siblings, and finds it again when the tree shows newer lines */
    public Line(String key, Prose text) {
        this.key = key;
        this.text = text;
    }

    /** A name in grey, then its value. */
    public static Line of(String name, String value) {
        return new Line(
                name,
                value.isEmpty()
                        ? new Prose().text(name)
                        : new Prose().muted(name + "  ").text(value));
    }

    /** A bold line that starts open. */
    public static Line section(String title) {
        return new Line(title, new Prose().bold(title)).open(true);
    }

    public Line icon(@Nullable Icon shown) {
        icon = shown;
        return this;
    }

    /** Splits the line: its own text keeps to the left half, and this goes in the right. */
    public Line beside(Prose right) {
        beside = Optional.of(right);
        return this;
    }

    /** Tints its background. */
    public Line wash(@Nullable Hue hue) {
        wash = hue == null ? Optional.empty() : Optional.of(hue);
        return this;
    }

    /** What selecting the line selects. */
    public Line subject(Object selected) {
        subject = selected;
        return this;
    }

    /** What there is to read about it. */
    public Line detail(Supplier<Prose> source) {
        detail = source;
        return this;
    }

    /** Whether its children show, until the user says otherwise. */
    public Line open(boolean opened) {
        open = opened;
        return this;
    }

    /** The tree scrolls to show its notable lines, the first above all. */
    public Line notable(boolean isNotable) {
        notable = isNotable;
        return this;
    }

    public Line add(Line child) {
        children.add(child);
        return this;
    }

    public Line addAll(List<Line> more) {
        children.addAll(more);
        return this;
    }

    /** Children that are made only if the line is opened. There must be some. */
    public Line addLater(Supplier<List<Line>> more) {
        pending = more;
        return this;
    }

    public List<Line> children() {
        Supplier<List<Line>> more = pending;
        if (more != null) {
            pending = null;
            children.addAll(more.get());
        }
        return children;
    }

    boolean isLeaf() {
        return pending == null && children.isEmpty();
    }

    public Prose text() {
        return text;
    }

    public @Nullable Object subject() {
        return subject;
    }

    String pathBelow(String parentPath) {
        return key.equals(NO_KEY) ? parentPath : parentPath + "\n" + key;
    }

    public @Nullable Icon icon() {
        return icon;
    }

    Optional<Prose> beside() {
        return beside;
    }

    Optional<Hue> wash() {
        return wash;
    }

    /** All of its text. */
    String words(String between) {
        return text + beside().map(right -> between + right).orElse("");
    }

    Prose detail() {
        return detail.get();
    }

    boolean isOpen() {
        return open;
    }

    boolean isNotable() {
        return notable;
    }
}
