package org.baton.training.progress;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.baton.lang.BadInputException;
import org.baton.lang.UserFiles;

/** The trainees who have a progress file in one folder. Letter case does not tell two names apart. */
public final class Register {
    private static final String PREFIX = "trainee-";
    private static final String SUFFIX = ".csv";
    private static final int LONGEST_FILE_NAME = 200;

    private final Path folder;
    private final Consumer<String> notices;

    /** @param notices hears of files that are set aside, or cannot be read or written */
    public Register(Path folder, Consumer<String> notices) {
        this.folder = folder;
        this.notices = notices;
    }

    public List<String> names() {
        return List.copyOf(files().keySet());
    }

    /** @throws BadInputException if the name is empty or too long */
    public Progress open(String typed) {
        String name = Normalizer.normalize(typed, Normalizer.Form.NFC)
                .replaceAll("[\\h\\v]+", " ")
                .strip();
        // Percent signs keep a name from being a path, and from depending on the system's encoding.
        String fileName =
                PREFIX + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("*", "%2A") + SUFFIX;
        if (name.isEmpty() || fileName.length() > LONGEST_FILE_NAME) {
            throw new BadInputException(name.isEmpty() ? "a trainee needs a name" : "that name is too long");
        }
        NavigableMap<String, Path> files = files();
        Progress progress = files.containsKey(name)
                ? new Progress(files.ceilingKey(name), files.get(name), notices)
                : new Progress(name, folder.resolve(fileName), notices);
        try {
            progress.load();
        } catch (BadInputException e) {
            notices.accept("The progress of " + name + " is not shown: " + e.getMessage());
        }
        return progress;
    }

    /** @throws BadInputException if the file cannot be written, or is a trainee's own */
    public void export(List<Progress> trainees, Path file) {
        files().values().forEach(own -> UserFiles.refuseSame(own, file));
        Map<String, List<Result>> results = new LinkedHashMap<>();
        trainees.forEach(progress -> results.put(progress.trainee(), progress.results()));
        ResultsCsv.write(file, results);
    }

    private NavigableMap<String, Path> files() {
        NavigableMap<String, Path> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, PREFIX + "?*" + SUFFIX)) {
                found.forEach(file -> files.put(traineeOf(file.getFileName().toString()), file));
            } catch (IOException e) {
                notices.accept(
                        String.valueOf(UserFiles.failure("read", folder, e).getMessage()));
            }
        }
        return files;
    }

    private static String traineeOf(String fileName) {
        String name = fileName.substring(PREFIX.length(), fileName.length() - SUFFIX.length());
        try {
            return URLDecoder.decode(name, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException namedByHand) {
            return name;
        }
    }
}
