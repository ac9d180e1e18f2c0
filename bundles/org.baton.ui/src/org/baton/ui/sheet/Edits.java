package org.baton.ui.sheet;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.baton.edit.Captions;
import org.baton.edit.Change;
import org.baton.edit.Outcome;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.form.Form;
import org.baton.edit.gesture.Deletion;
import org.baton.edit.gesture.Inlining;
import org.baton.edit.gesture.Operands;
import org.baton.lang.BadInputException;
import org.baton.model.Effect;
import org.baton.model.InformationElement;
import org.baton.model.Invocation;
import org.baton.model.Routine;
import org.baton.ui.commands.Commands;
import org.baton.ui.session.Session;
import org.eclipse.emf.ecore.EObject;

/** Carries out gestures, and asks what they need to know on the way. */
public final class Edits {
    private static final int MOST_CASUALTIES = 14;

    private Edits() {}

    /** @param gesture gives a change, or a form that leads to one */
    public static void perform(Session session, Function<Source, Outcome> gesture) {
        guarded(session, source -> conclude(session, source, gesture.apply(source)));
    }

    /** First offers to inline the uses of fragments that are in the way. */
    public static void perform(Session session, Operands operands, Function<Operands, Outcome> gesture) {
        owning(session, operands, own -> conclude(session, own.source(), gesture.apply(own)));
    }

    public static void owning(Session session, Operands operands, Consumer<Operands> then) {
        guarded(session, source -> {
            Operands now = operands;
            if (now.obstacle().isPresent()
                    && !mayInline(session, source, now.obstacle().get())) {
                return;
            }
            while (now.obstacle().isPresent()) {
                Inlining inlining = new Inlining(now.source(), now.obstacle().get());
                Operands next = now.after(inlining);
                session.apply(now.source(), inlining.change());
                now = next;
            }
            then.accept(now);
        });
    }

    private static boolean mayInline(Session session, Source source, Invocation use) {
        Routine fragment = source.program().routines().get(use.getRoutine());
        String why = source.owns(fragment)
                ? "The fragment “%s” is written once for all its uses, and cannot take this change."
                : "This is part of the fragment “%s”, which another file has and other procedures share.";
        return ask(
                session,
                "Inline This Use?",
                why.formatted(fragment.getName())
                        + "\n\nBaton can put a copy of its steps in the place of this use. The procedure plays as before, and you can change the copy.",
                "&Inline");
    }

    /** Says what else goes, and asks first if anything does. */
    public static void delete(Session session, Operands operands) {
        delete(session, operands, Deletion::of);
    }

    public static void delete(Session session, Operands operands, BiFunction<Source, List<EObject>, Deletion> how) {
        owning(session, operands, own -> {
            Deletion deletion = how.apply(own.source(), own.elements());
            List<String> casualties = deletion.casualties();
            String list = casualties.stream()
                    .limit(MOST_CASUALTIES)
                    .map(it -> "\n• " + it)
                    .collect(Collectors.joining());
            String more = casualties.size() > MOST_CASUALTIES
                    ? "\nand " + (casualties.size() - MOST_CASUALTIES) + " more"
                    : "";
            String what = own.spots().size() == 1 ? "“" + Captions.of(own.element()) + "”" : "them";
            if (casualties.isEmpty()
                    || ask(session, "Delete", "These go with " + what + ":\n" + list + more, "&Delete All")) {
                EObject owner = own.element().eContainer();
                boolean detail = own.element() instanceof Effect || own.element() instanceof InformationElement;
                int focus = detail ? Span.of(owner).start() : Change.NO_FOCUS;
                session.apply(
                        own.source(), new Change("Delete", deletion.change().result(), focus));
            }
        });
    }

    private static void conclude(Session session, Source source, Outcome outcome) {
        if (outcome instanceof Form form && form.questions().isEmpty()) {
            conclude(session, source, form.answer().apply(List.of()));
        } else if (outcome instanceof Form form) {
            FormDialog.ask(session.shell(), form, change -> session.apply(source, change));
        } else {
            session.apply(source, (Change) outcome);
        }
    }

    private static void guarded(Session session, Consumer<Source> action) {
        session.settle();
        if (session.document().isReadOnly()) {
            if (ask(
                    session,
                    "Read-Only",
                    "A shipped procedure cannot be changed, but a copy of it can.",
                    "&Edit a Copy")) {
                Commands.run("editCopy");
            }
            return;
        }
        try {
            if (session.isBroken()) {
                throw new BadInputException("the text has errors; mend them on the Source page first");
            }
            action.accept(session.analysed());
        } catch (BadInputException e) {
            Dialogs.refuse(session.shell(), "Nothing Was Changed", e);
        }
    }

    private static boolean ask(Session session, String title, String question, String button) {
        return Dialogs.choose(session.shell(), title, question, button, "Cancel") == 0;
    }
}
