package org.baton.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Opens the workbench, on a file if one is named. With any other arguments it is the command line. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] args) throws ReflectiveOperationException, URISyntaxException {
        if (args.length > 1 || args.length == 1 && !args[0].matches("(?is)[^-].*\\.baton")) {
            Main.main(args);
            return;
        }
        try {
            Path jar = Path.of(Launcher.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            openWorkbench(jar.getParent().getParent(), args);
        } catch (IOException e) {
            System.err.println("baton: cannot start the workbench: " + e);
            System.exit(Exit.BAD_INPUT.code());
        }
    }

    /** @param output holds the file {@code built}, with the build's id and the product's folder */
    private static void openWorkbench(Path output, String[] files) throws IOException, ReflectiveOperationException {
        String[] built = Files.readString(output.resolve("built")).strip().split(" ", 2);
        UserFolders folders =
                UserFolders.of(System.getProperty("os.name"), System.getenv(), System.getProperty("user.home"));
        List<String> arguments = new ArrayList<>(List.of(
                "-configuration", folders.cacheOf(built[0]).toString(),
                "-data", Files.createDirectories(folders.settings()).toString()));
        Stream.of(files)
                .forEach(file -> arguments.add(Path.of(file).toAbsolutePath().toString()));
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            // SWT would complain that it cannot reach the desktop's session manager.
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        // The bundles must not see this jar's copies of their classes.
        try (DirectoryStream<Path> found = Files.newDirectoryStream(
                        output.resolve(built[1]).normalize().resolve("plugins"), "org.eclipse.equinox.launcher_*.jar");
                URLClassLoader equinox = new URLClassLoader(
                        new URL[] {found.iterator().next().toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(equinox);
            equinox.loadClass("org.eclipse.equinox.launcher.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments.toArray(String[]::new));
        }
    }
}
