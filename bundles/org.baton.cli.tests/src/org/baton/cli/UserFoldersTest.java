package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserFoldersTest {
    @ParameterizedTest
    @CsvSource({
        "Linux,XDG_CONFIG_HOME,/x,/x/baton,/home/u/.cache/baton",
        "Linux,XDG_CONFIG_HOME,'',/home/u/.config/baton,/home/u/.cache/baton",
        "Mac OS X,XDG_CONFIG_HOME,/x,/home/u/Library/Application Support/Baton,/home/u/Library/Caches/Baton",
        "Windows 11,APPDATA,/x,/x/Baton,/home/u/AppData/Local/Baton"
    })
    void followsEachSystemsCustom(String system, String variable, String value, Path settings, Path cache) {
        assertEquals(new UserFolders(settings, cache), UserFolders.of(system, Map.of(variable, value), "/home/u"));
    }

    @Test
    void dropsOnlyTheCachesOfBuildsUnusedForAWeek(@TempDir Path cache) throws IOException {
        UserFolders folders = new UserFolders(cache, cache);
        Path recent = folders.cacheOf("recent");
        Path old = folders.cacheOf("old");
        Files.writeString(old.resolve("state"), "");
        Files.setLastModifiedTime(old, FileTime.from(Instant.now().minus(Duration.ofDays(8))));
        assertTrue(Files.isDirectory(folders.cacheOf("new")));
        assertTrue(Files.exists(recent));
        assertFalse(Files.exists(old));
    }
}
