package org.baton.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** Another process of Baton, from the same bundles as the one under test. */
final class SecondBaton {
    private final Path folder;

    /** @param folder an empty one, for its cache and its settings */
    SecondBaton(Path folder) {
        this.folder = folder;
    }

    Path settings() {
        return folder.resolve("settings");
    }

    /** Gives it what the first has written so far, as if that had been shut down without warning. */
    void inheritSettings() throws IOException {
        Path ours = Platform.getLocation().toPath();
        try (Stream<Path> all = Files.walk(ours)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path copy = settings().resolve(ours.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    Process start(String application, Path file) throws IOException {
        Path configuration = Files.createDirectory(folder.resolve("configuration"));
        Files.copy(
                path(Platform.getConfigurationLocation().getURL().toString()).resolve("config.ini"),
                configuration.resolve("config.ini"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dorg.eclipse.swt.internal.SessionManagerDBus.disable=true",
                "-Declipse.application=" + application,
                "-Declipse.product=org.baton.ui.product",
                "-Dosgi.install.area=" + Platform.getInstallLocation().getURL(),
                "-jar",
                path(System.getProperty("osgi.framework")).toString(),
                "-configuration",
                configuration.toString(),
                "-data",
                settings().toString()));
        Optional.ofNullable(System.getProperty("osgi.dev"))
                .ifPresent(classes -> command.addAll(List.of("-dev", classes)));
        command.add(file.toString());
        return new ProcessBuilder(command).inheritIO().start();
    }

    private static Path path(String url) {
        return Path.of(url.replaceFirst("^file:", ""));
    }
}
