package org.baton.ui.source;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baton.ui.session.Session;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Find and replace, in a strip below the text. */
final class FindBar {
    private final SourceViewer viewer;
    private final Session session;
    private final Composite strip;
    private final Text wanted;
    private final Text replacement;
    private final Button exactCase;
    private final Label count;

    FindBar(Composite parent, SourceViewer viewer, Session session) {
        this.viewer = viewer;
        this.session = session;
        strip = Widgets.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.swtDefaults().numColumns(5).spacing(6, 3).applyTo(strip);
        wanted = field("Find");
        button(SWT.PUSH, "Next", () -> find(true, false));
        button(SWT.PUSH, "Previous", () -> find(false, false));
        exactCase = button(SWT.CHECK, "Match case", () -> find(true, true));
        button(SWT.PUSH, "Close", this::close);
        replacement = field("Replace with");
        List<Control> changing = List.of(
                replacement,
                button(SWT.PUSH, "Replace", this::replace),
                button(SWT.PUSH, "Replace All", this::replaceAll));
        changing.forEach(control -> control.setEnabled(viewer.isEditable()));
        count = new Label(strip, SWT.NONE);
        count.setFont(Widgets.denseFont());
        GridDataFactory.fillDefaults().span(2, 1).align(SWT.FILL, SWT.CENTER).applyTo(count);
        wanted.addListener(SWT.Modify, event -> find(true, true));
        wanted.addListener(SWT.KeyDown, key -> {
            if (key.character == SWT.CR) {
                find((key.stateMask & SWT.SHIFT) == 0, false);
            }
        });
        replacement.addListener(SWT.DefaultSelection, event -> replace());
        Stream.of(strip.getChildren())
                .forEach(child -> child.addListener(SWT.Traverse, key -> {
                    if (key.detail == SWT.TRAVERSE_ESCAPE) {
                        close();
                    }
                }));
        Widgets.show(strip, false);
    }

    private Text field(String prompt) {
        Text field = Widgets.wide(new Text(strip, SWT.BORDER));
        field.setFont(Widgets.denseFont());
        field.setMessage(prompt);
        return field;
    }

    private Button button(int style, String text, Runnable action) {
        Button button = Widgets.button(strip, style, text, action);
        GridDataFactory.fillDefaults().applyTo(button);
        return button;
    }

    void open() {
        String selected = viewer.getTextWidget().getSelectionText();
        if (!selected.isEmpty() && !selected.contains("\n")) {
            wanted.setText(selected);
        }
        Widgets.show(strip, true);
        wanted.selectAll();
        wanted.setFocus();
    }

    private void close() {
        Widgets.show(strip, false);
        viewer.getTextWidget().setFocus();
    }

    private Matcher matcher(String text) {
        int folding = exactCase.getSelection() ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
        return Pattern.compile(wanted.getText(), Pattern.LITERAL | folding).matcher(text);
    }

    private List<MatchResult> matches() {
        return wanted.getText().isEmpty()
                ? List.of()
                : matcher(session.document().text()).results().toList();
    }

    /** Goes round at the ends. With {@code stay}, a match at the selection itself will do. */
    private void find(boolean forward, boolean stay) {
        List<MatchResult> all = matches();
        Point selected = viewer.getSelectedRange();
        int from = selected.x + (forward && !stay ? selected.y : 0);
        int before = (int) all.stream().filter(it -> it.start() < from).count();
        count.setText(wanted.getText().isEmpty() ? "" : "Not found");
        if (!all.isEmpty()) {
            int index = Math.floorMod(forward ? before : before - 1, all.size());
            MatchResult match = all.get(index);
            viewer.setSelectedRange(match.start(), match.end() - match.start());
            viewer.revealRange(match.start(), match.end() - match.start());
            count.setText(index + 1 + " of " + all.size());
        }
    }

    private void replace() {
        Point selected = viewer.getSelectedRange();
        if (selected.y > 0 && matcher(viewer.getTextWidget().getSelectionText()).matches()) {
            viewer.getTextWidget().replaceTextRange(selected.x, selected.y, replacement.getText());
            viewer.setSelectedRange(selected.x + replacement.getText().length(), 0);
        }
        find(true, false);
    }

    private void replaceAll() {
        int found = matches().size();
        if (found > 0) {
            int top = viewer.getTopIndex();
            session.document()
                    .replace(
                            "Replace All",
                            matcher(session.document().text())
                                    .replaceAll(Matcher.quoteReplacement(replacement.getText())));
            viewer.setTopIndex(top);
        }
        count.setText(found + " replaced");
    }
}
