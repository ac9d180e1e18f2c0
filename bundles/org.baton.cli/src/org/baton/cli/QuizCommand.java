package org.baton.cli;

import java.io.IOException;
import java.util.List;
import org.baton.lang.Program;
import org.baton.training.Worksheet;
import org.baton.training.question.Question;
import org.baton.training.question.Quiz;
import org.baton.training.question.Recall;
import org.baton.training.question.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print a worksheet of questions on a scenario, with its answers.")
final class QuizCommand implements Subcommand {
    @Mixin
    private ProcedureArgument procedure = new ProcedureArgument();

    @Mixin
    private ScenarioFlags flags = new ScenarioFlags();

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "How many questions: 10 by default, at most " + Quiz.MOST + ".")
    private int count = 10;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same questions; 1 by default.")
    private long seed = 1;

    @Mixin
    private FormatFlag format = new FormatFlag();

    @Override
    public Exit run(Console console) throws IOException {
        boolean text = format.isText();
        Program program = procedure.open();
        List<Question> questions =
                Quiz.of(List.of(new Run(program, flags.scenario(program))), count, seed, Recall.NONE);
        if (questions.size() < count) {
            console.say("this scenario gives only " + questions.size() + " of the " + count + " questions");
        }
        Worksheet sheet = new Worksheet(questions, seed);
        if (text) {
            sheet.text().writeTo(console.out());
        } else {
            format.write(sheet.table(), console);
        }
        return Exit.FINE;
    }
}
