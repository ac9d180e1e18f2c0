package org.baton.edit.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.baton.edit.Elements;
import org.baton.edit.Shipped;
import org.baton.edit.Source;
import org.baton.edit.gesture.Nodes;
import org.baton.edit.gesture.Options;
import org.baton.edit.gesture.Terms;
import org.baton.edit.text.Block;
import org.baton.edit.text.Code;
import org.baton.edit.text.Declarations;
import org.baton.edit.text.Rewrite;
import org.baton.engine.Scenario;
import org.baton.lang.Program;
import org.baton.model.Node;
import org.baton.model.Procedure;
import org.baton.model.Setup;
import org.eclipse.jdt.annotation.Nullable;

/** The forms that add a declaration. */
public final class FileForms {
    private static final String CANCEL = "cancel";
    private static final String EXPIRY = "expiry ";

    private FileForms() {}

    public static Form node(Source source) {
        List<Question> questions = List.of(
                Question.open("Type", "", source.program().vocabulary().nodeTypeNames())
                        .hinting("pick one, or type your own"),
                Question.line("Label", "").hinting("the same as the type"));
        return new Form("Add Node", questions, answers -> Nodes.add(source, answers.get(0), answers.get(1)));
    }

    /** @param values those of the scenario that is being played */
    public static Form scenario(Source source, String title, Scenario played) {
        return new Form(
                title,
                List.of(Question.line("Title", ""), Question.prose("Description", "")),
                answers -> Options.saveScenario(source, answers.get(0), answers.get(1), played));
    }

    static Form option(Source source) {
        Program program = source.program();
        List<String> imported = new ArrayList<>(program.options().keySet());
        program.offeredOptions().forEach(option -> imported.remove(option.name()));
        List<Question> questions = List.of(
                Question.open("Name", "", imported),
                Question.line("Values", "").hinting("yes | no; the first is the default"),
                Question.prose("Meaning", ""));
        return new Form(
                "Add Option",
                questions,
                answers -> Options.addOption(source, answers.get(0), Code.list(answers.get(1)), answers.get(2)));
    }

    static Form timer(Source source) {
        return new Form(
                "Add Timer", List.of(Question.line("Name", ""), Question.line("Runs for (ms)", "1000")), answers -> {
                    Rewrite rewrite = new Rewrite(source);
                    Terms.timer(rewrite, answers.get(0), Code.milliseconds(answers.get(1)));
                    return rewrite.done("Add Timer");
                });
    }

    /** A value that a node has before the first step. */
    static Form holding(Source source, String node) {
        Procedure procedure = source.program().procedure();
        List<Question> questions = List.of(
                Question.choice("Node", node, Picks.nodes(procedure)),
                Question.open("Field", "", Picks.places(source.program())).hinting(Picks.PLACE_HINT),
                Question.open("Value", "", List.of("new tunnel", "new number")).hinting("\"a text\", or 5"));
        return new Form("Add a Value", questions, answers -> {
            Node holder = Elements.nodeAt(procedure, answers.get(0));
            String effect = Code.required(answers.get(1)) + " = " + Code.required(answers.get(2));
            Rewrite rewrite = new Rewrite(source);
            procedure.getStart().stream()
                    .filter(step -> step instanceof Setup setup && setup.getNode() == holder)
                    .reduce((earlier, later) -> later)
                    .ifPresentOrElse(
                            setup -> Block.addTo(rewrite, setup, effect),
                            () -> addToStart(rewrite, Block.wrapped(holder.getName() + " holds", effect)));
            return rewrite.focusOn(holder).done("Add to Starting State");
        });
    }

    static void addToStart(Rewrite rewrite, String statement) {
        Block.after(rewrite.source(), rewrite.source().program().root(), "start")
                .ifPresentOrElse(
                        block -> block.addLast(rewrite, statement),
                        () -> Declarations.add(rewrite, Declarations.Kind.START, Block.wrapped("start", statement)));
    }

    static List<String> causes(Source source) {
        return Stream.concat(
                        Stream.of(CANCEL),
                        source.program().timers().keySet().stream().map(FileForms::cause))
                .toList();
    }

    static String cause(@Nullable String timer) {
        return timer == null ? CANCEL : EXPIRY + timer;
    }

    static @Nullable String timer(String cause) {
        return cause.equals(CANCEL) ? null : cause.substring(EXPIRY.length());
    }

    static Form handler(Source source) {
        return line(
                source,
                "Add Handler",
                Question.choice("On", CANCEL, causes(source)),
                Declarations.Kind.HANDLER,
                cause -> Block.wrapped("on " + cause, ""));
    }

    static Form expectation(Source source) {
        String all = String.join(", ", Picks.nodes(source.program().root()));
        Question kept = Question.line("Nodes that keep a context", all);
        return line(
                source,
                "Add Expectation",
                kept,
                Declarations.Kind.EXPECTATION,
                nodes -> Block.wrapped("expect", "keep " + Code.required(nodes)));
    }

    static Form omission(Source source) {
        return line(
                source,
                "Add Omission",
                Question.prose("What is left out", ""),
                Declarations.Kind.OMISSION,
                text -> "omit " + Code.quoted(text.strip()));
    }

    static Form importing(Source source) {
        Question file = Question.open("File", "", Shipped.names()).hinting("shipped, or beside this one");
        return line(
                source,
                "Add Import",
                file,
                Declarations.Kind.IMPORT,
                name -> "import " + Code.name(name.replaceFirst("\\.baton$", "")));
    }

    private static Form line(
            Source source, String title, Question question, Declarations.Kind kind, UnaryOperator<String> text) {
        return new Form(title, List.of(question), answers -> Declarations.add(
                        new Rewrite(source), kind, text.apply(answers.get(0)))
                .done(title));
    }
}
