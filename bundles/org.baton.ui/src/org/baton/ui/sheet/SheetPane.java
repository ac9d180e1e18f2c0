package org.baton.ui.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.edit.Captions;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Spot;
import org.baton.edit.form.Sheet;
import org.baton.edit.gesture.Operands;
import org.baton.edit.gesture.Steps;
import org.baton.model.Fragment;
import org.baton.model.Unit;
import org.baton.ui.commands.Commands;
import org.baton.ui.session.Session;
import org.baton.ui.widgets.Banner;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.Widgets;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The heading of a sheet, what can be done with its element, and its fields. */
final class SheetPane {
    private final Session session;
    private final LinkLine heading;
    private final ToolItem up;
    private final ToolItem down;
    private final ToolItem delete;
    private final Banner notice;
    private final Banner refusal;
    private final ScrolledComposite scroller;
    private boolean waiting;

    SheetPane(Composite column, Session session) {
        this.session = session;
        Composite top = Widgets.wide(new Composite(column, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(8, 0, 2, 2)
                .applyTo(top);
        heading = new LinkLine(top);
        ToolBar bar = new ToolBar(top, SWT.FLAT);
        up = button(bar, Icon.UP, "Move it up", () -> move(false));
        down = button(bar, Icon.DOWN, "Move it down", () -> move(true));
        delete = button(bar, Icon.DELETE, "Delete it", () -> Edits.delete(session, operands(Optional.empty())));
        Widgets.rule(column);
        notice = new Banner(column, Banner.Tone.NOTE, () -> {});
        refusal = new Banner(column, Banner.Tone.WARNING, () -> {});
        scroller = Widgets.filling(new ScrolledComposite(column, SWT.V_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> reflow());
        session.follow(column, news -> {
            // A refusal outlasts a change of selection, which is often what ended the typing.
            if (news == Session.News.ANALYSIS) {
                refusal.clear();
            }
            refreshSoon();
        });
        refresh();
    }

    private static ToolItem button(ToolBar bar, Icon icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon.image());
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    private Spot spot() {
        return session.selection().stream()
                .findFirst()
                .orElseGet(() -> Spot.of(session.shown().orElseThrow().program().root()));
    }

    private Operands operands(Optional<Gap> gap) {
        return new Operands(session.shown().orElseThrow(), List.of(spot()), gap, List.of());
    }

    private Optional<Gap> nextPlace(boolean downward) {
        return Steps.nextTo(spot(), downward);
    }

    private void move(boolean downward) {
        Edits.perform(session, operands(nextPlace(downward)), it -> Steps.move(it.source(), it.elements(), it.gap()));
    }

    /** Not at once, since the field that has just made a change is still handling its event. */
    private void refreshSoon() {
        if (!waiting) {
            waiting = true;
            scroller.getDisplay().asyncExec(() -> {
                waiting = false;
                if (!scroller.isDisposed()) {
                    refresh();
                }
            });
        }
    }

    private void refresh() {
        if (session.shown().isEmpty()) {
            notice.say("There is nothing to show until the text has no errors.");
            Stream.of(up, down, delete).forEach(item -> item.setEnabled(false));
            return;
        }
        Source source = session.shown().get();
        Spot spot = spot();
        boolean editable = session.isEditable() && source.owns(spot.element());
        heading.show(heading(spot));
        explain(source, spot);
        up.setEnabled(editable && nextPlace(false).isPresent());
        down.setEnabled(editable && nextPlace(true).isPresent());
        delete.setEnabled(editable && !(spot.element() instanceof Unit));
        Sheet sheet = Sheet.of(source, spot.element());
        if (!(scroller.getContent() instanceof SheetForm old && old.fits(sheet))) {
            Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
            scroller.setContent(new SheetForm(scroller, session, sheet, refusal::say));
        }
        ((SheetForm) scroller.getContent()).show(source, spot, sheet, editable);
        reflow();
    }

    /** What it is, after a link to what holds it. */
    private Prose heading(Spot spot) {
        EObject owner = spot.element().eContainer();
        Prose prose = new Prose();
        if (owner != null) {
            EObject shown = Elements.around(owner);
            Spot above = shown instanceof Fragment && !spot.uses().isEmpty()
                    ? new Spot(
                            spot.uses().subList(0, spot.uses().size() - 1),
                            spot.uses().get(spot.uses().size() - 1))
                    : spot.at(shown);
            prose.link(Captions.kind(above.element()), () -> session.reveal(above))
                    .text("  ›  ");
        }
        return prose.text(Captions.kind(spot.element()));
    }

    private void explain(Source source, Spot spot) {
        if (session.document().isReadOnly()) {
            notice.say(new Prose().text("Read-only. ").link("Edit a copy", () -> Commands.run("editCopy")));
        } else if (session.isBroken()) {
            notice.say("The text has errors. This is its last good version, and cannot be changed.");
        } else if (!source.owns(spot.element())) {
            Operands operands = operands(Optional.empty());
            notice.say(new Prose()
                    .text("This comes from a shared fragment. ")
                    .link(
                            "Inline this use",
                            () -> Edits.owning(
                                    session,
                                    operands,
                                    own -> session.reveal(own.spots().get(0))))
                    .text(" to change it."));
        } else if (Elements.enclosing(spot.element(), Fragment.class).isPresent()) {
            notice.say("A change here applies to every use of the fragment.");
        } else {
            notice.clear();
        }
    }

    private void reflow() {
        if (scroller.getContent() instanceof SheetForm form) {
            form.layout(true, true);
            scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        }
    }
}
