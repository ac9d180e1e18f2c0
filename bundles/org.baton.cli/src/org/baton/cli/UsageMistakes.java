package org.baton.cli;

import java.util.Locale;
import org.baton.lang.Suggestions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words picocli's complaints like all other messages. */
final class UsageMistakes {
    private UsageMistakes() {}

    static String describe(ParameterException mistake) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        String help = "; see '" + command.name() + " --help'";
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String typed = unmatched.getUnmatched().get(0);
            if (!typed.startsWith("-")) {
                boolean setting = typed.contains("=") && command.findOption("--set") != null;
                return "unexpected argument '" + typed + "'"
                        + (setting ? "; did you mean '--set " + typed + "'?" : help);
            }
            String flag = typed.split("=", 2)[0];
            String hint = Suggestions.didYouMean(flag, command.optionsMap().keySet());
            return "unknown flag '" + flag + "'" + (hint.isEmpty() ? help : hint);
        }
        String message = String.valueOf(mistake.getMessage()).replaceFirst("^Error: ", "");
        return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1) + help;
    }
}
