package org.baton.ui.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baton.edit.Elements;
import org.baton.edit.Outcome;
import org.baton.edit.Source;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Route;
import org.baton.edit.design.Spot;
import org.baton.edit.form.Calls;
import org.baton.edit.form.FileForms;
import org.baton.edit.form.StepForms;
import org.baton.edit.gesture.Clip;
import org.baton.edit.gesture.Deletion;
import org.baton.edit.gesture.Frames;
import org.baton.edit.gesture.Inlining;
import org.baton.edit.gesture.Operands;
import org.baton.edit.gesture.Steps;
import org.baton.lang.BadInputException;
import org.baton.model.Alternative;
import org.baton.model.Invocation;
import org.baton.model.Node;
import org.baton.model.Parallel;
import org.baton.model.Unit;
import org.baton.ui.commands.Commands;
import org.baton.ui.commands.Items;
import org.baton.ui.session.Session;
import org.baton.ui.sheet.Dialogs;
import org.baton.ui.sheet.Edits;
import org.baton.ui.widgets.Icon;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;

/** What the tool bar, the menus and the keys of the Design page do with the selection. */
public final class DesignActions {
    /** What was last copied in any editor, which knows more than the clipboard's text does. */
    private static Optional<Clip> copied = Optional.empty();

    private final Session session;
    private final DesignPage page;
    private Optional<Gap> place = Optional.empty();
    private Optional<Node> nearest = Optional.empty();

    DesignActions(Session session, DesignPage page) {
        this.session = session;
        this.page = page;
    }

    void setPlace(Gap gap, Optional<Node> node) {
        place = Optional.of(gap);
        nearest = node;
    }

    void forgetPlace() {
        place = Optional.empty();
        nearest = Optional.empty();
    }

    /** Where the user has clicked between the steps. */
    Optional<Gap> place() {
        return place;
    }

    public boolean isAvailable() {
        return page.viewer().isPresent() && !session.isBroken();
    }

    private Source source() {
        return session.shown().orElseThrow();
    }

    /** Where the next step goes. */
    private Gap gap() {
        List<Spot> selection = session.selection();
        return selection.isEmpty()
                ? place.orElseGet(() -> Gap.endOf(source()))
                : Gap.below(source(), selection.get(selection.size() - 1));
    }

    /** The index of the node that a new step probably starts at. */
    private int node(Gap gap) {
        EObject selected = session.selected();
        List<Node> route = selected instanceof Node node ? List.of(node) : Route.of(selected);
        Optional<Node> likely = route.isEmpty() ? nearest : Optional.of(route.get(route.size() - 1));
        List<String> ids =
                Elements.nodesAt(gap.element()).stream().map(Node::getName).toList();
        return likely.map(node -> ids.indexOf(node.getName())).orElse(0);
    }

    /** The selected steps; an IE or an effect stands for none. */
    public List<Spot> steps() {
        return Spot.steps(session.selection());
    }

    private Operands on(List<Spot> spots) {
        return new Operands(source(), spots, Optional.empty(), List.of());
    }

    private void add(Function<Operands, Outcome> form) {
        Edits.perform(session, new Operands(source(), List.of(), Optional.of(gap()), List.of()), form);
    }

    /** Around the selected steps, or else empty, where the next step goes. */
    private void wrap(Function<Operands, Outcome> form) {
        Gap gap = steps().isEmpty() ? gap() : new Gap(steps().get(0), Gap.Side.BEFORE);
        Edits.perform(session, new Operands(source(), steps(), Optional.of(gap), List.of()), form);
    }

    /** One thing that can be added. */
    record Tool(String name, Icon icon, String tip, Runnable action) {}

    List<Tool> tools() {
        return List.of(
                new Tool("Node", Icon.NODE, "Add a node", () -> Edits.perform(session, FileForms::node)),
                new Tool(
                        "Message",
                        Icon.MESSAGE,
                        "Add a message. Dragging from one lifeline to another does it too.",
                        () -> add(it -> StepForms.message(it.source(), it.gap(), node(it.gap())))),
                new Tool(
                        "Action",
                        Icon.ACTION,
                        "Add something that one node does",
                        () -> add(it -> StepForms.action(it.source(), it.gap(), node(it.gap())))),
                new Tool(
                        "Timer",
                        Icon.TIMER,
                        "Start or stop a timer, or wait for it",
                        () -> add(it -> StepForms.timer(it.source(), it.gap(), node(it.gap())))),
                new Tool(
                        "Call",
                        Icon.PROCEDURE,
                        "Add the steps of a fragment, or of another procedure",
                        () -> add(it -> Calls.step(it.source(), it.gap()))),
                new Tool(
                        "Phase",
                        Icon.PHASE,
                        "Put the selected steps in a phase, or add an empty one",
                        () -> wrap(it -> StepForms.phase(it.source(), it.gap(), it.elements()))),
                new Tool(
                        "Condition",
                        Icon.BRANCH,
                        "Let the selected steps depend on an option, or add an empty branch",
                        () -> wrap(it -> StepForms.condition(it.source(), it.gap(), it.elements()))),
                new Tool(
                        "Loop",
                        Icon.LOOP,
                        "Repeat the selected steps, as for each bearer",
                        () -> wrap(it -> StepForms.loop(it.source(), it.elements()))));
    }

    /** The context menu. */
    void fill(IContributionManager menu) {
        Stream.of("cut", "copy", "paste", "delete", "rename").forEach(id -> menu.add(Commands.item(id)));
        menu.add(new Separator());
        fillAdding(menu);
    }

    /** What can be added or changed, as the selection is. */
    public void fillAdding(IContributionManager menu) {
        if (isAvailable()) {
            MenuManager add = new MenuManager("&Add");
            tools().forEach(tool -> add.add(Items.push(tool.name() + "…", tool.action())));
            menu.add(add);
            fillMore(menu);
        }
    }

    /** What the tool bar has no button for. */
    void fillMore(IContributionManager menu) {
        MenuManager add = new MenuManager("Add &Other");
        add.add(Items.push("User Data…", () -> add(it -> StepForms.data(it.source(), it.gap()))));
        Map<String, String> marks = new LinkedHashMap<>();
        marks.put("End of the Procedure", "stop");
        marks.put("Cancel Window Opens", "cancel window opens");
        marks.put("Cancel Window Closes", "cancel window closes");
        marks.forEach((name, text) ->
                add.add(Items.push(name, () -> add(it -> Steps.add(it.source(), it.gap(), "Add " + name, text)))));
        menu.add(add);
        if (steps().size() == 1) {
            fillFrame(menu, steps().get(0).element());
        }
        if (!steps().isEmpty()) {
            menu.add(Items.push(
                    "Run in Parallel",
                    () -> Edits.perform(
                            session, on(steps()), it -> Frames.wrapInParallel(it.source(), it.elements()))));
        }
        menu.add(new Separator());
        Stream.of("moveUp", "moveDown", "renumber").forEach(id -> menu.add(Commands.item(id)));
    }

    private void fillFrame(IContributionManager menu, EObject step) {
        BiConsumer<String, Function<Operands, Outcome>> offer =
                (name, gesture) -> menu.add(Items.push(name, () -> Edits.perform(session, on(steps()), gesture)));
        if (step instanceof Alternative choice) {
            if (!Frames.hasElse(choice)) {
                offer.accept("Add Else Branch", it -> Frames.addBranch(it.source(), it.element()));
            }
            offer.accept("Add Case…", it -> StepForms.anotherCase(it.source(), (Alternative) it.element()));
        } else if (step instanceof Parallel) {
            offer.accept("Add Branch", it -> Frames.addBranch(it.source(), it.element()));
        } else if (step instanceof Invocation use && use.isInline()) {
            offer.accept("Inline This Use", it -> new Inlining(it.source(), (Invocation) it.element()).change());
        }
        if (Frames.canUnwrap(step)) {
            offer.accept("Remove the Frame, Keep Its Steps", it -> Frames.unwrap(it.source(), it.element()));
        }
    }

    public boolean hasSelection() {
        return isAvailable() && !(session.selected() instanceof Unit);
    }

    public void delete() {
        Edits.delete(session, on(session.selection()));
    }

    public void rename() {
        new Mouse(session, page).editLabel(session.selection().get(0));
    }

    public void move(boolean down) {
        Spot spot = steps().isEmpty() ? session.selection().get(0) : steps().get(0);
        Steps.nextTo(spot, down).ifPresent(gap -> new Mouse(session, page).move(List.of(spot), gap));
    }

    /** Says whether it could. */
    public boolean copy() {
        try {
            Operands own = on(steps()).inlined();
            Clip clip = Clip.of(own.source(), own.elements());
            copied = Optional.of(clip);
            Clipboard clipboard = new Clipboard(page.getDisplay());
            clipboard.setContents(new Object[] {clip.text()}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
            return true;
        } catch (BadInputException e) {
            Dialogs.refuse(session.shell(), "Nothing Was Copied", e);
            return false;
        }
    }

    public void cut() {
        if (copy()) {
            Edits.delete(session, on(steps()), Deletion::cutting);
        }
    }

    public void paste() {
        Clipboard clipboard = new Clipboard(page.getDisplay());
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "")
                .replace("\r\n", "\n");
        clipboard.dispose();
        Clip clip = copied.filter(it -> it.text().equals(text)).orElseGet(() -> new Clip(text, Optional.empty()));
        add(it -> clip.paste(it.source(), it.gap()));
    }

    /** What to try next. */
    String hint() {
        if (!isAvailable() || !session.isEditable()) {
            return "";
        }
        if (source().program().procedure().getNodes().size() < 2) {
            return "Start with the nodes that take part: click Node.";
        }
        if (session.selected() instanceof Node) {
            return "Drag the node to move it, or double-click to rename it. Its properties are on the right.";
        }
        return steps().isEmpty()
                ? "Drag from one lifeline to another to draw a message. Click a step to change it."
                : "Drag to move, or drag an end to another node. Double-click to rename. Shift-click selects more.";
    }
}
