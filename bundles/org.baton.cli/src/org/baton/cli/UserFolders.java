package org.baton.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Where the system has programs keep a user's settings and caches. Nothing is written in the installation. */
record UserFolders(Path settings, Path cache) {
    private static final Duration UNUSED = Duration.ofDays(7);

    static UserFolders of(String system, Map<String, String> environment, String userHome) {
        Path home = Path.of(environment.getOrDefault("HOME", userHome));
        BiFunction<String, String, Path> folder = (variable, otherwise) -> {
            String value = environment.getOrDefault(variable, "");
            return value.isEmpty() ? home.resolve(otherwise) : Path.of(value);
        };
        if (system.startsWith("Windows")) {
            return new UserFolders(
                    folder.apply("APPDATA", "AppData/Roaming").resolve("Baton"),
                    folder.apply("LOCALAPPDATA", "AppData/Local").resolve("Baton"));
        }
        if (system.startsWith("Mac")) {
            return new UserFolders(
                    home.resolve("Library/Application Support/Baton"), home.resolve("Library/Caches/Baton"));
        }
        return new UserFolders(
                folder.apply("XDG_CONFIG_HOME", ".config").resolve("baton"),
                folder.apply("XDG_CACHE_HOME", ".cache").resolve("baton"));
    }

    /** Each build has a cache of its own, so none can be stale. Those unused for a week go. */
    Path cacheOf(String build) throws IOException {
        Path own = Files.createDirectories(cache.resolve("builds").resolve(build));
        Instant now = Instant.now();
        Files.setLastModifiedTime(own, FileTime.from(now));
        try (DirectoryStream<Path> builds = Files.newDirectoryStream(own.getParent())) {
            for (Path other : builds) {
                if (Files.getLastModifiedTime(other).toInstant().isBefore(now.minus(UNUSED))) {
                    try (Stream<Path> files = Files.walk(other)) {
                        files.sorted(Comparator.reverseOrder())
                                .forEach(file -> file.toFile().delete());
                    }
                }
            }
        }
        return own;
    }
}
