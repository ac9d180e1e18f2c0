package org.baton.ui.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baton.edit.Captions;
import org.baton.edit.Source;
import org.baton.edit.design.Spot;
import org.baton.edit.form.Form;
import org.baton.edit.form.Question;
import org.baton.edit.form.Sheet;
import org.baton.lang.BadInputException;
import org.baton.ui.session.Session;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields and listings of a sheet. It keeps its widgets, and so the focus, for the next sheet of the same shape. */
final class SheetForm extends Composite {
    private static final int MOST_PARTS = 60;

    private final Session session;
    private final Consumer<String> refuse;
    private final List<Answer> answers = new ArrayList<>();
    private final List<LinkLine> adders = new ArrayList<>();
    private final List<LinkLine> parts = new ArrayList<>();
    private Sheet sheet;
    private Source source;

    SheetForm(Composite parent, Session session, Sheet sheet, Consumer<String> refuse) {
        super(parent, SWT.NONE);
        this.session = session;
        this.refuse = refuse;
        this.sheet = sheet;
        source = session.shown().orElseThrow();
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(8, 6)
                .spacing(8, 3)
                .applyTo(Widgets.panel(this));
        List<Sheet.Field> fields = sheet.fields();
        fields.subList(0, sheet.listingsAt()).forEach(this::addField);
        sheet.listings().forEach(this::addListing);
        fields.subList(sheet.listingsAt(), fields.size()).forEach(this::addField);
    }

    private void addField(Sheet.Field field) {
        int index = answers.size();
        Answer answer = new Answer(this, field.question(), true);
        answers.add(answer);
        Control control = answer.control();
        Runnable commit = () -> {
            commit(index);
            session.setTyping(false);
        };
        control.addListener(SWT.Modify, event -> {
            if (control.isFocusControl() && session.isEditable()) {
                session.setPendingEntry(commit);
                session.setTyping(!answer.value()
                        .equals(sheet.fields().get(index).question().value()));
            }
        });
        control.addListener(SWT.Dispose, event -> session.setTyping(false));
        control.addListener(SWT.FocusIn, event -> session.setPendingEntry(commit));
        control.addListener(SWT.FocusOut, event -> commit.run());
        control.addListener(SWT.DefaultSelection, event -> commit.run());
        control.addListener(SWT.Selection, event -> commit.run());
        control.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                answer.show(sheet.fields().get(index).question(), List.of());
            }
        });
    }

    private void addListing(Sheet.Listing listing) {
        Label title = new Label(this, SWT.NONE);
        title.setFont(Widgets.denseBoldFont());
        title.setText(listing.title());
        GridDataFactory.swtDefaults().span(2, 1).indent(0, 6).applyTo(title);
        for (List<LinkLine> lines : List.of(parts, adders)) {
            LinkLine line = new LinkLine(this);
            ((GridData) line.control().getLayoutData()).horizontalSpan = 2;
            ((GridData) line.control().getLayoutData()).horizontalIndent = 8;
            lines.add(line);
        }
    }

    boolean fits(Sheet other) {
        return shape(other).equals(shape(sheet));
    }

    private static List<String> shape(Sheet sheet) {
        return Stream.concat(
                        sheet.fields().stream()
                                .map(it -> it.question().label() + it.question().kind()),
                        sheet.listings().stream().map(Sheet.Listing::title))
                .toList();
    }

    void show(Source shown, Spot spot, Sheet other, boolean editable) {
        Sheet old = sheet;
        source = shown;
        sheet = other;
        for (int i = 0; i < answers.size(); i++) {
            Answer answer = answers.get(i);
            Question question = other.fields().get(i).question();
            boolean beingTyped = answer.control().isFocusControl()
                    && question.value().equals(old.fields().get(i).question().value());
            if (!beingTyped) {
                answer.show(question, List.of());
            }
            if (answer.control() instanceof Text text) {
                text.setEditable(editable);
            } else {
                answer.control().setEnabled(editable);
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            Sheet.Listing listing = other.listings().get(i);
            Prose links = new Prose();
            listing.parts().stream().limit(MOST_PARTS).forEach(part -> links.line()
                    .link(Captions.of(part), () -> session.reveal(spot.at(part))));
            parts.get(i).show(links.text(listing.parts().size() > MOST_PARTS ? "\n…" : ""));
            Prose add = new Prose();
            for (Form form : editable ? listing.adders() : List.<Form>of()) {
                add.text(add.isEmpty() ? "+ " : "  ·  ")
                        .link(
                                form.title() + (form.questions().isEmpty() ? "" : "…"),
                                () -> add(spot, listing.title(), form.title()));
            }
            adders.get(i).show(add);
        }
    }

    /** The click on the link may have made a field change the text, and so outdated the form. */
    private void add(Spot spot, String listing, String title) {
        Edits.perform(session, now -> Sheet.of(now, now == source ? spot.element() : session.selected())
                .adder(listing, title));
    }

    private void commit(int index) {
        if (isDisposed() || answers.get(index).control().isDisposed() || !session.isEditable()) {
            return;
        }
        Sheet.Field field = sheet.fields().get(index);
        String value = answers.get(index).value();
        if (!value.equals(field.question().value())
                && source == session.document().source()) {
            try {
                session.apply(source, field.set().apply(value));
                // The next field may be typed into before the view has caught up.
                Sheet next = Sheet.of(session.analysed(), session.selected());
                if (fits(next)) {
                    show(
                            session.analysed(),
                            session.selection().stream().findFirst().orElse(Spot.of(session.selected())),
                            next,
                            true);
                }
            } catch (BadInputException e) {
                refuse.accept(field.question().label() + " was not changed. " + Dialogs.sentence(e));
            }
        }
    }
}
