package org.baton.lang;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Opens and writes users' files. Every failure is a {@link BadInputException} that names the file and the cause. */
public final class UserFiles {
    private UserFiles() {}

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static InputStream open(Path file) {
        try {
            refuseFolder(file);
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw failure("read", file, e);
        }
    }

    /** Writes beside the file, then renames: whatever happens, the file has all its old bytes or all the new ones. */
    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    /** As {@link #write(Path, byte[])}. The content must leave the stream open. */
    public static void write(Path file, Content content) {
        try {
            refuseFolder(file);
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A device or a pipe, such as /dev/stdout, must not be replaced.
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    content.writeTo(out);
                }
            }
        } catch (IOException e) {
            throw failure("write", file, e);
        } catch (UncheckedIOException e) {
            throw failure("write", file, e.getCause());
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Set<PosixFilePermission> permissions = permissions(file);
        Path draft = file.resolveSibling(
                ".baton-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (!permissions.isEmpty() && !permissions.equals(permissions(draft))) {
                    Files.setPosixFilePermissions(draft, permissions);
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Those that the new file must keep. A rename would get past a read-only mark, so that is refused here. */
    private static Set<PosixFilePermission> permissions(Path file) throws IOException {
        if (!Files.exists(file)) {
            return Set.of();
        }
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        Set<PosixFilePermission> permissions =
                view == null ? Set.of() : view.readAttributes().permissions();
        if (!Files.isWritable(file) || view != null && !permissions.contains(PosixFilePermission.OWNER_WRITE)) {
            throw new IOException("the file is read-only");
        }
        return permissions;
    }

    private static void refuseFolder(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
    }

    /** Adds the extension to a name that has none. The end of a date or a version, as in {@code 21.12}, is none. */
    public static Path withDefaultExtension(Path file, String extension) {
        String name = String.valueOf(file.getFileName());
        return name.matches(".*\\.\\p{Alpha}+")
                ? file
                : file.resolveSibling(name.replaceFirst("\\.$", "") + "." + extension);
    }

    /** Keeps a command from writing over what it reads, under any name or link. */
    public static void refuseSame(Path input, Path output) {
        try {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new IOException("it is the input; choose another name");
            }
        } catch (IOException e) {
            throw failure("write", output, e);
        }
    }

    /** @param verb {@code read} or {@code write} */
    public static BadInputException failure(String verb, Path file, IOException cause) {
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = verb.equals("read") ? "there is no such file" : "there is no such folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new BadInputException("cannot " + verb + " " + file + ": " + (reason == null ? cause : reason));
    }
}
