package org.baton.edit.form;

import org.baton.edit.Source;
import org.baton.edit.gesture.Terms;
import org.baton.edit.text.Code;
import org.baton.edit.text.Heads;
import org.baton.lang.Program;
import org.baton.model.Assignment;
import org.baton.model.Each;
import org.baton.model.Effect;
import org.baton.model.Expression;
import org.baton.model.InformationElement;
import org.baton.model.TimerEffect;
import org.baton.model.TimerVerb;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** The sheets of IEs and effects. */
final class DetailSheets {
    private static final String CREATES = "Creates the resource";

    private DetailSheets() {}

    static Sheet of(Source source, EObject element) {
        Program program = source.program();
        if (element instanceof InformationElement ie) {
            return ie(source, ie);
        } else if (element instanceof Assignment effect) {
            return new SheetMaker<>(source, effect)
                    .head(
                            Question.open("Field", Code.of(source, effect.getTarget()), Picks.places(program)),
                            (copy, value) -> copy.setTarget(Code.typed(value)))
                    .head(
                            value(source, effect.getValue()),
                            (copy, value) ->
                                    copy.setValue(copy.isCreating() ? Code.typedOrNull(value) : Code.typed(value)))
                    .flag(CREATES, effect.isCreating(), Assignment::setCreating)
                    .condition("Only when", effect.getCondition(), Effect::setCondition)
                    .sheet();
        } else if (element instanceof TimerEffect effect) {
            return new SheetMaker<>(source, effect)
                    .head(
                            Question.choice(
                                    "Timer", effect.getTimer(), program.timers().keySet()),
                            TimerEffect::setTimer)
                    .flag(
                            "Stops it",
                            effect.getVerb() == TimerVerb.STOP,
                            (copy, on) -> copy.setVerb(on ? TimerVerb.STOP : TimerVerb.START))
                    .condition("Only when", effect.getCondition(), Effect::setCondition)
                    .sheet();
        } else if (element instanceof Each each) {
            return new SheetMaker<>(source, each)
                    .head(
                            Question.open("For each of", Code.of(source, each.getList()), Picks.places(program)),
                            (copy, value) -> copy.setList(Code.typed(value)))
                    .list("Effects", each.getEffects(), DetailForms.effects(source, each, false))
                    .sheet();
        }
        return new SheetMaker<>(source, element).asText().sheet();
    }

    private static Question value(Source source, @Nullable Expression value) {
        return Question.open("Value", Code.of(source, value), Picks.values(source.program()))
                .hinting(Picks.VALUE_HINT);
    }

    private static Sheet ie(Source source, InformationElement ie) {
        Question place = Question.open("Kept in", Code.of(source, ie.getDestination()), Picks.places(source.program()));
        SheetMaker<InformationElement> sheet = new SheetMaker<>(source, ie)
                .rewriting(Question.open("Name", ie.getName(), Picks.ies(source.program())), (rewrite, value) -> {
                    String name = Terms.ie(rewrite, value);
                    Heads.restate(rewrite, ie, copy -> copy.setName(name));
                })
                .head(value(source, ie.getValue()), (copy, value) -> copy.setValue(Code.typedOrNull(value)))
                .head(place.hinting("the receiver keeps nothing"), (copy, value) -> {
                    copy.setCreating(copy.isCreating() || copy.getDestination() == null);
                    copy.setDestination(Code.typedOrNull(value));
                });
        if (ie.getDestination() != null) {
            sheet.flag(CREATES, ie.isCreating(), InformationElement::setCreating);
        }
        return sheet.condition("Only when", ie.getCondition(), InformationElement::setCondition)
                .flag("Inferred: the text does not list it", ie.isInferred(), InformationElement::setInferred)
                .sheet();
    }
}
