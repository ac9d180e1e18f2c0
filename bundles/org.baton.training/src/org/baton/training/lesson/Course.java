package org.baton.training.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.baton.lang.TextFile;

/** The lessons that Baton ships. */
public final class Course {
    private Course() {}

    /** In the order in which to take them. */
    public static List<Lesson> shipped() {
        return text("course.txt")
                .lines()
                .map(file -> Lesson.parse(file, text(file)))
                .toList();
    }

    private static String text(String file) {
        try (InputStream in = Objects.requireNonNull(Course.class.getResourceAsStream("/lessons/" + file), file)) {
            return TextFile.read(file, in).text();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
