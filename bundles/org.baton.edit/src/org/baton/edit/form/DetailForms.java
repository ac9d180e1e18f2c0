package org.baton.edit.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.gesture.Terms;
import org.baton.edit.text.Block;
import org.baton.edit.text.Code;
import org.baton.edit.text.Rewrite;
import org.baton.edit.text.Statement;
import org.baton.lang.Program;
import org.baton.model.Each;
import org.baton.model.Effect;
import org.baton.model.Message;
import org.baton.model.Setup;
import org.eclipse.emf.ecore.EObject;

/** The forms that add IEs and effects. */
final class DetailForms {
    private static final int USUAL_TIMER_MS = 1000;

    private DetailForms() {}

    static Form ie(Source source, Message message) {
        Program program = source.program();
        List<Question> questions = List.of(
                Question.open("Name", "", Picks.ies(program)),
                Question.open("Value", "", Picks.values(program)).hinting(Picks.VALUE_HINT),
                Question.open("The receiver keeps it in", "", Picks.places(program))
                        .hinting("nowhere, or " + Picks.PLACE_HINT));
        return new Form("Add IE", questions, answers -> {
            Rewrite rewrite = new Rewrite(source);
            String line = Code.ie(Terms.ie(rewrite, answers.get(0)))
                    + (answers.get(1).isBlank() ? "" : " = " + Code.required(answers.get(1)))
                    + (answers.get(2).isBlank() ? "" : " -> new " + Code.required(answers.get(2)));
            List<EObject> before = new ArrayList<>(message.getSenderEffects());
            before.addAll(message.getIes());
            addAfter(rewrite, message, before, line);
            return rewrite.focusOn(message).done("Add IE");
        });
    }

    /** @param received whether they are for the receiver of a message */
    static List<Form> effects(Source source, EObject owner, boolean received) {
        Program program = source.program();
        Question place = Question.open("Field", "", Picks.places(program)).hinting(Picks.PLACE_HINT);
        Question value = Question.open("Value", "", Picks.values(program)).hinting(Picks.VALUE_HINT);
        Question timer = Question.open("Timer", "", program.timers().keySet());
        Maker maker = (title, questions, line) -> new Form(title, questions, answers -> {
            Rewrite rewrite = new Rewrite(source);
            add(rewrite, owner, received, line.apply(rewrite, answers));
            return rewrite.focusOn(owner).done("Add Effect");
        });
        return List.of(
                maker.form(
                        "Set a Value",
                        List.of(
                                place,
                                value,
                                Question.flag(
                                        "Create the resource, if the node lacks it",
                                        !(owner instanceof Each || owner instanceof Setup))),
                        (rewrite, answers) -> (answers.get(2).equals(Question.YES) ? "create " : "")
                                + Code.required(answers.get(0)) + " = " + Code.required(answers.get(1))),
                maker.form("Release", List.of(place), (rewrite, answers) -> "release " + Code.required(answers.get(0))),
                maker.form(
                        "Timer",
                        List.of(Question.choice("Does", "start", List.of("start", "stop")), timer),
                        (rewrite, answers) ->
                                answers.get(0) + " " + Terms.timer(rewrite, answers.get(1), USUAL_TIMER_MS)),
                maker.form(
                        "Other",
                        List.of(Question.code("Effect", "").hinting("as in: each bearers { uplink.in = new tunnel }")),
                        (rewrite, answers) -> Code.required(answers.get(0))));
    }

    private interface Maker {
        Form form(String title, List<Question> questions, BiFunction<Rewrite, List<String>, String> line);
    }

    private static void add(Rewrite rewrite, EObject owner, boolean received, String effect) {
        if (!(owner instanceof Message message)) {
            Block.addTo(rewrite, owner, effect);
        } else if (!received) {
            addAfter(rewrite, message, message.getSenderEffects(), effect);
        } else {
            List<Effect> old = message.getReceiverEffects();
            Block.after(rewrite.source(), message, "receive")
                    .filter(block -> old.isEmpty()
                            || block.inside()
                                    .contains(Span.of(old.get(old.size() - 1)).start()))
                    .ifPresentOrElse(
                            block -> block.addLast(rewrite, effect),
                            () -> Block.addTo(
                                    rewrite,
                                    message,
                                    effect.contains("\n") ? Block.wrapped("receive", effect) : "receive " + effect));
        }
    }

    /** After the last of some lines; if there are none, before those that come later in a message. */
    private static void addAfter(Rewrite rewrite, Message message, List<? extends EObject> before, String line) {
        Source source = rewrite.source();
        Optional<Span> later = message.getIes().stream()
                .map(Span::of)
                .findFirst()
                .or(() -> source.words().own(message).stream()
                        .filter(it -> it.is("receive"))
                        .map(Span::of)
                        .findFirst());
        if (!before.isEmpty()) {
            Statement.of(source, before.get(before.size() - 1)).addAfter(rewrite, line);
        } else if (later.isPresent()) {
            new Statement(source, later.get()).addBefore(rewrite, line);
        } else {
            Block.addTo(rewrite, message, line);
        }
    }
}
