package org.baton.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.baton.catalog.Catalog;
import org.baton.engine.Scenario;
import org.baton.lang.BadInputException;
import org.baton.ui.gef.Fonts;
import org.baton.ui.run.Playback;
import org.baton.ui.widgets.Theme;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench until its window closes. */
public final class Application implements IApplication {
    private static final Integer EXIT_FAILURE = 2;

    @Override
    public Object start(@Nullable IApplicationContext context) {
        Theme.prepare();
        if (!StartBenchmark.wantsEmptyWindow()) {
            CompletableFuture.runAsync(Application::warmUp);
        }
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError e) {
            System.err.println("baton: cannot open a window on this display: " + e.getMessage());
            return EXIT_FAILURE;
        }
        try {
            prepare(display);
            QuietTabs.install(display);
            int result = PlatformUI.createAndRunWorkbench(display, new BatonWorkbenchAdvisor(files(context)));
            return result == PlatformUI.RETURN_OK ? EXIT_OK : EXIT_FAILURE;
        } finally {
            display.dispose();
        }
    }

    /** Reads the first procedure, and loads the classes that draw it, while the platform builds the window. */
    private static void warmUp() {
        Catalog catalog = Catalog.shipped();
        new Playback(catalog.procedure(catalog.ids().get(0)), Scenario.DEFAULT).chart();
    }

    private static void prepare(Display display) {
        try {
            Path settings = Platform.getLocation().toPath();
            Settings.migrate(settings);
            Fonts.install(display, settings.resolve("fonts"));
        } catch (IOException | BadInputException e) {
            ILog.of(Application.class).warn("The folder of the settings cannot be written", e);
        }
    }

    /** The launcher has taken its own options away. */
    private static List<Path> files(@Nullable IApplicationContext context) {
        if (context != null
                && context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] arguments) {
            return Stream.of(arguments)
                    .filter(it -> it.toLowerCase(Locale.ROOT).endsWith(".baton"))
                    .map(Path::of)
                    .toList();
        }
        return List.of();
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
