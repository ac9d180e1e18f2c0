package org.baton.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** For a {@link SecondBaton}: opens the workbench, and writes what the Training tab shows to the file that it is given. */
public final class ReturningTrainee implements IApplication {
    static final String ID = "org.baton.ui.tests.returningTrainee";

    @Override
    public Object start(IApplicationContext context) throws IOException, InterruptedException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        WorkbenchExtension.RunningWorkbench workbench = new WorkbenchExtension.RunningWorkbench();
        try {
            Files.writeString(
                    Path.of(arguments[arguments.length - 1]), look("Lessons and Practice") + look("Progress"));
        } finally {
            workbench.close();
        }
        // Without Equinox's launcher, nothing else ends the framework's threads.
        System.exit(0);
        return EXIT_OK;
    }

    private static String look(String item) {
        Desk.choose("Training", item);
        return Ui.call(() -> Screen.text(Desk.controlOf(Desk.page().getActiveEditor())));
    }

    @Override
    public void stop() {
        // It ends by itself.
    }
}
