package org.baton.training.progress;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baton.lang.BadInputException;
import org.baton.lang.UserFiles;

/** One trainee's results, and their file. */
public final class Progress {
    private final String trainee;
    private final Path file;
    private final Consumer<String> notices;
    private final List<Result> unsaved = new ArrayList<>();
    private List<Result> saved = List.of();

    Progress(String trainee, Path file, Consumer<String> notices) {
        this.trainee = trainee;
        this.file = file;
        this.notices = notices;
    }

    public String trainee() {
        return trainee;
    }

    /** The oldest first, with any that could not be saved. */
    public List<Result> results() {
        return Stream.concat(saved.stream(), unsaved.stream()).toList();
    }

    /** Saves at once. If that fails it gives notice, and tries again with the next results. */
    public void add(List<Result> results) {
        unsaved.addAll(results);
        try {
            // Another window may have added to the file.
            load();
            Files.createDirectories(file.toAbsolutePath().getParent());
            ResultsCsv.write(file, Map.of(trainee, results()));
            saved = results();
            unsaved.clear();
        } catch (IOException e) {
            notices.accept("The results are not saved: "
                    + UserFiles.failure("write", file, e).getMessage());
        } catch (BadInputException e) {
            notices.accept("The results are not saved: " + e.getMessage());
        }
    }

    /** @throws BadInputException if the file is there but must be left alone */
    void load() {
        if (!Files.exists(file)) {
            return;
        }
        byte[] bytes;
        try (InputStream in = UserFiles.open(file)) {
            bytes = in.readAllBytes();
        } catch (IOException e) {
            throw UserFiles.failure("read", file, e);
        }
        try {
            saved = ResultsCsv.read(file.getFileName().toString(), bytes);
        } catch (ResultsCsv.NewerFormat e) {
            throw new BadInputException("cannot use " + file + ": " + e.getMessage());
        } catch (BadInputException damage) {
            notices.accept("The progress file of " + trainee + " is damaged (" + damage.getMessage()
                    + "). It is kept as " + setAside() + ", and a new one is begun.");
        }
    }

    private Path setAside() {
        for (int number = 1; ; number++) {
            Path aside = file.resolveSibling(file.getFileName() + ".damaged-" + number);
            try {
                if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
                    return Files.move(file, aside);
                }
            } catch (IOException e) {
                throw UserFiles.failure("write", aside, e);
            }
        }
    }
}
