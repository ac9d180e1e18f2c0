package org.baton.edit.gesture;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.design.Gap;
import org.baton.edit.text.Block;
import org.baton.edit.text.Code;
import org.baton.edit.text.Lines;
import org.baton.edit.text.Rewrite;
import org.baton.edit.text.Statement;
import org.baton.lang.BadInputException;
import org.baton.lang.Lexeme;
import org.baton.lang.Syntax;
import org.baton.model.Alternative;
import org.baton.model.Branch;
import org.baton.model.Loop;
import org.baton.model.Parallel;
import org.baton.model.Phase;
import org.eclipse.emf.ecore.EObject;

/** Puts steps into conditions, loops and phases, and takes them out again. */
public final class Frames {
    private Frames() {}

    /** The option, or the value, is declared if it is new. */
    public static Change wrapInCondition(Source source, List<? extends EObject> steps, String option, String value) {
        Rewrite rewrite = new Rewrite(source);
        return wrap(rewrite, steps, "if " + Options.test(rewrite, option, value), "")
                .done("Wrap in Condition");
    }

    public static Change wrapInLoop(Source source, List<? extends EObject> steps, String variable, String list) {
        String head = "for each $" + Code.name(variable.replace("$", "")) + " in " + Code.required(list);
        return wrap(new Rewrite(source), steps, head, "").done("Wrap in Loop");
    }

    public static Change wrapInPhase(Source source, List<? extends EObject> steps, String name, boolean failure) {
        return wrap(new Rewrite(source), steps, phase(name, failure), "").done("Add Phase");
    }

    /** They become the first of two branches. */
    public static Change wrapInParallel(Source source, List<? extends EObject> steps) {
        return wrap(new Rewrite(source), steps, "parallel", Block.wrapped(" and", ""))
                .done("Run in Parallel");
    }

    public static Change addCondition(Source source, Gap gap, String option, String value) {
        Rewrite rewrite = new Rewrite(source);
        String block = Block.wrapped("if " + Options.test(rewrite, option, value), "");
        return onFirstBranch(Steps.insert(rewrite, gap, block).done("Add Condition"));
    }

    public static Change addPhase(Source source, Gap gap, String name, boolean failure) {
        return Steps.add(source, gap, "Add Phase", Block.wrapped(phase(name, failure), ""));
    }

    private static Change onFirstBranch(Change change) {
        Branch first =
                Elements.branches(change.result().elementAt(change.focus())).get(0);
        return new Change(change.label(), change.result(), Span.of(first).start());
    }

    private static String phase(String name, boolean failure) {
        return (failure ? "failure phase " : "phase ") + Syntax.nameFrom(Terms.named(name), "phase");
    }

    private static Rewrite wrap(Rewrite rewrite, List<? extends EObject> selected, String head, String tail) {
        List<EObject> steps = Elements.outermost(selected);
        EObject first = steps.get(0);
        EObject last = steps.get(steps.size() - 1);
        if (first.eContainer() != last.eContainer()) {
            throw new BadInputException("the steps lie in different frames; select steps that follow each other");
        }
        Statement all = new Statement(rewrite.source(), Span.of(first).through(Span.of(last))).withComments();
        all.replace(rewrite, Block.wrapped(head, all.excerpt()) + tail);
        return rewrite.focusOnLast();
    }

    /** Whether it is a frame with only one run of steps. */
    public static boolean canUnwrap(EObject element) {
        return element instanceof Phase
                || element instanceof Loop
                || Elements.branches(element).size() == 1;
    }

    /** The frame goes, and its steps stay. */
    public static Change unwrap(Source source, EObject frame) {
        Rewrite rewrite = new Rewrite(source);
        keepOnly(rewrite, frame, Block.of(source, frame).orElseThrow());
        return rewrite.done("Remove Frame");
    }

    private static void keepOnly(Rewrite rewrite, EObject frame, Block kept) {
        Source source = rewrite.source();
        Statement whole = Statement.of(source, frame);
        Span head = new Span(whole.span().start(), kept.open().offset());
        String text = Stream.concat(
                        source.words().commentsIn(head).stream().map(Lexeme::text), Stream.of(kept.content()))
                .collect(Collectors.joining("\n"))
                .strip();
        if (text.isEmpty()) {
            whole.remove(rewrite);
        } else {
            whole.replace(rewrite, text);
            rewrite.focusOnLast();
        }
    }

    /** Whether it has a last branch for when no condition holds. */
    public static boolean hasElse(Alternative choice) {
        return choice.getBranches().get(choice.getBranches().size() - 1).getCondition() == null;
    }

    /** An {@code else} for a condition, or one more branch for a parallel. */
    public static Change addBranch(Source source, EObject frame) {
        List<Branch> branches = Elements.branches(frame);
        return addBranch(
                new Rewrite(source), branches.get(branches.size() - 1), frame instanceof Parallel ? " and" : " else");
    }

    /** Another case, before the {@code else}. */
    public static Change addCase(Source source, Alternative choice, String option, String value) {
        Rewrite rewrite = new Rewrite(source);
        Branch last = choice.getBranches().get(choice.getBranches().size() - (hasElse(choice) ? 2 : 1));
        return addBranch(rewrite, last, " else if " + Options.test(rewrite, option, value));
    }

    private static Change addBranch(Rewrite rewrite, Branch after, String head) {
        Span span = Span.of(after);
        String indent = Lines.indentAt(
                rewrite.source().text(), Span.of(after.eContainer()).start());
        int brace = rewrite.follow(span.end()) + head.length() + 1;
        Change change = rewrite.insert(span.end(), Lines.indented(Block.wrapped(head, ""), indent))
                .done("Add Branch");
        return new Change(change.label(), change.result(), brace);
    }

    public static Change setCondition(Source source, Branch branch, String condition) {
        Span old = new Span(keyword(source, branch).end(), Span.of(branch).start());
        String text = Lines.indented(Code.required(condition), Lines.indentAt(source.text(), old.start()));
        return new Rewrite(source)
                .focusOn(branch)
                .replaceKeepingComments(
                        old, " " + text + " ", Span.of(branch.eContainer()).start())
                .done("Change Condition");
    }

    /** The {@code if} of a branch that has a condition. */
    private static Lexeme keyword(Source source, Branch branch) {
        Lexeme word = source.words().before(Span.of(branch.getCondition()).start());
        while (word.is("(")) {
            word = source.words().before(word.offset());
        }
        return word;
    }

    /** With their steps. Where one branch is left that needs no frame, the frame goes too. */
    static void removeBranches(Rewrite rewrite, EObject frame, Collection<EObject> doomed) {
        Source source = rewrite.source();
        List<Branch> all = Elements.branches(frame);
        List<Branch> kept = all.stream().filter(it -> !doomed.contains(it)).toList();
        if (kept.isEmpty()) {
            Statement.of(source, frame).remove(rewrite);
            return;
        }
        Branch first = kept.get(0);
        if (kept.size() == 1 && first.getCondition() == null) {
            keepOnly(rewrite, frame, Block.of(source, first).orElseThrow());
            return;
        }
        rewrite.replace(
                frame instanceof Parallel
                        ? new Span(Span.of(all.get(0)).start(), Span.of(first).start())
                        : new Span(
                                Span.of(frame).start(), keyword(source, first).offset()),
                "");
        for (int i = all.indexOf(first) + 1; i < all.size(); i++) {
            if (!kept.contains(all.get(i))) {
                rewrite.replace(
                        new Span(
                                Span.of(all.get(i - 1)).end(),
                                Span.of(all.get(i)).end()),
                        "");
            }
        }
    }
}
