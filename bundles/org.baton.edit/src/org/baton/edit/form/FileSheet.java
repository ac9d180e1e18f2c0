package org.baton.edit.form;

import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.text.Code;
import org.baton.edit.text.Facts;
import org.baton.edit.text.Rewrite;
import org.baton.engine.Scenario;
import org.baton.model.Procedure;
import org.baton.model.Unit;
import org.eclipse.jdt.annotation.Nullable;

/** The sheet of the file itself: its heading, and its declarations. */
final class FileSheet {
    private FileSheet() {}

    static Sheet of(Source source, Unit unit) {
        SheetMaker<Unit> sheet = new SheetMaker<>(source, unit)
                .rewriting(
                        Question.line("Title", unit.getTitle()),
                        (rewrite, value) -> name(rewrite, unit, unit.getName(), Code.orNull(value)))
                .rewriting(
                        Question.line("Id", unit.getName()),
                        (rewrite, value) -> name(rewrite, unit, Code.name(value), unit.getTitle()))
                .fact(Question.line("Specification", unit.getSpecification()).hinting("as in TS 23.401"), "spec")
                .fact(Question.line("Clause", unit.getClause()), "clause");
        if (unit instanceof Procedure procedure) {
            sheet.fact(Question.line("Edition", procedure.getEdition()), "edition")
                    .fact(Question.prose("About", unit.getDescription()), "about")
                    .list("Options", unit.getOptions(), FileForms.option(source))
                    .list(
                            "Named scenarios",
                            procedure.getScenarios(),
                            FileForms.scenario(source, "Add Scenario", Scenario.DEFAULT))
                    .list("Starting state", procedure.getStart(), FileForms.holding(source, ""), Calls.state(source))
                    .list("Timers", unit.getTimers(), FileForms.timer(source))
                    .list("On failure", procedure.getHandlers(), FileForms.handler(source))
                    .list("At the end", procedure.getExpectations(), FileForms.expectation(source))
                    .list("Not modelled", procedure.getOmissions(), FileForms.omission(source));
        }
        return sheet.list("Imports", unit.getImports(), FileForms.importing(source))
                .sheet();
    }

    private static void name(Rewrite rewrite, Unit unit, String id, @Nullable String title) {
        Span old = new Facts(rewrite.source(), unit).title();
        rewrite.replaceKeepingComments(old, id + (title == null ? "" : " " + Code.quoted(title)), old.start());
    }
}
