package org.baton.edit.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.baton.edit.Change;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.gesture.Renaming;
import org.baton.edit.text.Code;
import org.baton.edit.text.Facts;
import org.baton.edit.text.Heads;
import org.baton.edit.text.Rewrite;
import org.baton.edit.text.Statement;
import org.baton.model.Expression;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Gathers the fields and listings of one element's sheet. */
final class SheetMaker<T extends EObject> {
    private final Source source;
    private final T element;
    private final List<Sheet.Field> fields = new ArrayList<>();
    private final List<Sheet.Listing> listings = new ArrayList<>();

    private int listingsAt;

    SheetMaker(Source source, T element) {
        this.source = source;
        this.element = element;
    }

    SheetMaker<T> gesture(Question question, Function<String, Change> set) {
        fields.add(new Sheet.Field(question, value -> set.apply(value).named("Change " + question.label())));
        return this;
    }

    SheetMaker<T> rewriting(Question question, BiConsumer<Rewrite, String> edit) {
        return gesture(question, value -> {
            Rewrite rewrite = new Rewrite(source);
            edit.accept(rewrite, value);
            return rewrite.focusOn(element).done("");
        });
    }

    /** Something that the element says before its braces. */
    SheetMaker<T> head(Question question, BiConsumer<T, String> set) {
        return rewriting(
                question, (rewrite, value) -> Heads.restate(rewrite, element, copy -> set.accept(copy, value)));
    }

    SheetMaker<T> flag(String label, boolean value, BiConsumer<T, Boolean> set) {
        return head(Question.flag(label, value), (copy, answer) -> set.accept(copy, answer.equals(Question.YES)));
    }

    SheetMaker<T> fact(Question question, String keyword) {
        return rewriting(question, (rewrite, value) -> new Facts(source, element).set(rewrite, keyword, value));
    }

    SheetMaker<T> id(String id) {
        return gesture(Question.line("Id", id), value -> Renaming.setId(source, element, value));
    }

    /** One that may be left empty. */
    SheetMaker<T> condition(String label, @Nullable Expression old, BiConsumer<T, @Nullable Expression> set) {
        Question question = Question.open(label, Code.of(source, old), Picks.conditions(source.program()));
        return head(question.hinting("always"), (copy, value) -> set.accept(copy, Code.typedOrNull(value)));
    }

    /** For what has no fields of its own. */
    SheetMaker<T> asText() {
        return rewriting(
                Question.code("As text", Code.of(source, element)),
                (rewrite, value) -> new Statement(source, Span.of(element)).replace(rewrite, Code.required(value)));
    }

    SheetMaker<T> list(String title, List<? extends EObject> parts, Form... adders) {
        return list(title, parts, List.of(adders));
    }

    SheetMaker<T> list(String title, List<? extends EObject> parts, List<Form> adders) {
        listingsAt = fields.size();
        listings.add(new Sheet.Listing(title, List.copyOf(parts), adders));
        return this;
    }

    Sheet sheet() {
        return new Sheet(List.copyOf(fields), List.copyOf(listings), listingsAt);
    }
}
