package org.baton.edit.gesture;

import java.util.Objects;
import java.util.Optional;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.assist.Mention;
import org.baton.edit.assist.Mentions;
import org.baton.edit.text.Code;
import org.baton.edit.text.Heads;
import org.baton.edit.text.Rewrite;
import org.baton.edit.text.Statement;
import org.baton.lang.Lexeme;
import org.baton.lang.Location;
import org.baton.lang.Syntax;
import org.baton.model.Action;
import org.baton.model.Alternative;
import org.baton.model.Branch;
import org.baton.model.Definition;
import org.baton.model.Invocation;
import org.baton.model.Loop;
import org.baton.model.Message;
import org.baton.model.MessageType;
import org.baton.model.Node;
import org.baton.model.Phase;
import org.baton.model.Routine;
import org.baton.model.Unit;
import org.baton.model.UserData;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Changes what something is called: on the diagram, or wherever the text names it. */
public final class Renaming {
    private Renaming() {}

    /** What the diagram lets a user type over; nothing if the element has no such label. */
    public static Optional<String> labelOf(Source source, EObject element) {
        if (element instanceof Node node) {
            return Optional.of(Objects.toString(node.getLabel(), node.getName()));
        } else if (element instanceof Branch branch) {
            return Optional.ofNullable(branch.getCondition()).map(it -> Code.of(source, it));
        } else if (element instanceof Alternative choice) {
            return labelOf(source, choice.getBranches().get(0));
        } else if (element instanceof Loop loop) {
            return Optional.of(Code.of(source, loop.getList()));
        }
        boolean named = element instanceof Message
                || element instanceof Action
                || element instanceof UserData
                || element instanceof Phase;
        return named ? Optional.of((String) element.eGet(nameOf(element))) : Optional.empty();
    }

    private static EStructuralFeature nameOf(EObject element) {
        return element.eClass().getEStructuralFeature("name");
    }

    public static Change setLabel(Source source, EObject element, String label) {
        if (element instanceof Branch branch) {
            return Frames.setCondition(source, branch, label);
        } else if (element instanceof Alternative choice) {
            return Frames.setCondition(source, choice.getBranches().get(0), label);
        }
        Rewrite rewrite = new Rewrite(source);
        if (element instanceof Node node) {
            Heads.restate(rewrite, node, copy -> copy.setLabel(Code.orNull(label)));
        } else if (element instanceof Loop loop) {
            Heads.restate(rewrite, loop, copy -> copy.setList(Code.typed(label)));
        } else if (element instanceof Message message) {
            return renameMessage(rewrite, message, label);
        } else {
            String name = element instanceof Phase ? Syntax.nameFrom(Terms.named(label), "phase") : Terms.named(label);
            Heads.restate(rewrite, element, copy -> copy.eSet(nameOf(element), name));
        }
        return rewrite.focusOn(element).done("Rename");
    }

    /** A declaration that says nothing but the name goes with the last message that had it. */
    private static Change renameMessage(Rewrite rewrite, Message message, String label) {
        Source source = rewrite.source();
        String old = message.getName();
        String name = Terms.message(rewrite, label);
        Change renamed = Heads.restate(rewrite, message, copy -> copy.setName(name))
                .focusOn(message)
                .done("Rename");
        Unit unit = renamed.result().program().root();
        Rewrite tidy = new Rewrite(renamed.result());
        if (Elements.all(unit, Message.class).stream()
                .noneMatch(it -> it.getName().equals(old))) {
            Elements.all(unit, MessageType.class).stream()
                    .filter(it -> it.getName().equals(old) && it.getComments().isEmpty())
                    .filter(it -> renamed.result().words().in(Span.of(it)).size() == 2)
                    .forEach(it -> Statement.of(renamed.result(), it).remove(tidy));
        }
        Change tidied = tidy.unchecked("");
        return source != renamed.result() && tidied.result().isSound() ? renamed.and(tidied) : renamed;
    }

    /** Gives a node, an option, a timer, a fragment, a setting or a definition another id, wherever it is named. */
    public static Change setId(Source source, EObject declaration, String typed) {
        String id = Code.name(typed.replace("$", ""));
        Rewrite rewrite = new Rewrite(source).focusOn(declaration);
        for (EObject part : Elements.all(source.program().root(), EObject.class)) {
            for (Mention mention : Mentions.in(source, part)) {
                if (mention.declaration().equals(Optional.of(declaration))) {
                    String sign = source.text(mention.span()).startsWith("$") ? "$" : "";
                    rewrite.replace(mention.span(), sign + id);
                }
            }
            if (declaration instanceof Node node && part instanceof Invocation invocation) {
                keepPassing(rewrite, invocation, node, id);
            }
        }
        return rewrite.done("Rename");
    }

    /** Of a loop, and wherever its steps read the key. */
    public static void setVariable(Rewrite rewrite, Loop loop, String typed) {
        String variable = "$" + Code.name(typed.replace("$", ""));
        rewrite.source().words().in(Span.of(loop)).stream()
                .filter(word -> word.is("$" + loop.getVariable()))
                .filter(word -> !(rewrite.source().partAt(word.offset()) instanceof Definition))
                .forEach(word -> rewrite.replace(Span.of(word), variable));
    }

    /** A fragment that took the node for having its name must now be given it. */
    private static void keepPassing(Rewrite rewrite, Invocation invocation, Node node, String id) {
        Routine routine = rewrite.source().program().routines().get(invocation.getRoutine());
        boolean implicit = Elements.nodesAt(invocation).contains(node)
                && routine.getNodes().stream().anyMatch(it -> it.getName().equals(node.getName()))
                && invocation.getArguments().stream()
                        .noneMatch(it -> it.getName().equals(node.getName()));
        if (implicit && !id.equals(node.getName())) {
            String argument = node.getName() + " = " + id;
            int end = Span.of(Location.ofName(invocation)).end();
            Lexeme next = rewrite.source().words().from(end);
            if (next.is("(")) {
                rewrite.insert(next.end(), argument + (invocation.getArguments().isEmpty() ? "" : ", "));
            } else {
                rewrite.insert(end, "(" + argument + ")");
            }
        }
    }
}
