package org.baton.ui.sheet;

import java.util.Locale;
import java.util.Objects;
import org.baton.lang.BadInputException;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Questions and refusals. */
public final class Dialogs {
    private Dialogs() {}

    /** The index of the button; negative if the dialog was closed. The first is the default. */
    public static int choose(Shell parent, String title, String question, String... buttons) {
        return MessageDialog.open(MessageDialog.QUESTION, parent, title, Widgets.literal(question), SWT.NONE, buttons);
    }

    public static void refuse(Shell parent, String title, BadInputException cause) {
        refuse(parent, title, sentence(cause));
    }

    public static void refuse(Shell parent, String title, String text) {
        MessageDialog.openWarning(parent, title, Widgets.literal(text));
    }

    /** Messages are worded to follow a file's name. */
    public static String sentence(BadInputException cause) {
        return sentence(Objects.toString(cause.getMessage(), ""));
    }

    public static String sentence(String text) {
        boolean startsWithWord = text.matches("(?s)\\p{Ll}+[ '].*");
        String capital = startsWithWord ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) : text;
        return capital.matches("(?s).*[.?]") ? capital : capital + ".";
    }
}
