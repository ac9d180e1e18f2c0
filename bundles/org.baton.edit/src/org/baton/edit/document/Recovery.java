package org.baton.edit.document;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baton.lang.BadInputException;

/**
 * Keeps a copy of each document's unsaved text, and finds the copies that a crashed Baton left. Several can share the
 * folder: each holds a lock on a file of its own, which the system lets go when the process dies.
 */
public final class Recovery implements AutoCloseable {
    private static final long DELAY_MS = 300;
    private static final String SUFFIX = ".unsaved";

    /** A copy that nobody looks after any more. */
    public record Orphan(Unsaved unsaved, Path copy) {}

    private final Path folder;
    private final Consumer<Exception> onFailure;
    private final String session = UUID.randomUUID().toString();
    private final Map<ProcedureDocument, Path> copies = new HashMap<>();
    private final Map<Path, Optional<Unsaved>> waiting = new ConcurrentHashMap<>();
    private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "Recovery");
        thread.setDaemon(true);
        return thread;
    });
    private Optional<FileChannel> lock = Optional.empty();
    private int count;

    /** @param onFailure is told, on any thread, when a copy cannot be written or read */
    public Recovery(Path folder, Consumer<Exception> onFailure) {
        this.folder = folder;
        this.onFailure = onFailure;
    }

    /** From now on, its unsaved text is on disk within a moment of each edit. */
    public void watch(ProcedureDocument document) {
        copies.put(document, folder.resolve(session + "." + ++count + SUFFIX));
        document.addListener(edit -> note(document));
        note(document);
    }

    private void note(ProcedureDocument document) {
        if (copies.containsKey(document)) {
            waiting.put(copies.get(document), document.isDirty() ? Optional.of(document.unsaved()) : Optional.empty());
            writer.schedule(this::flush, document.isDirty() ? DELAY_MS : 0, TimeUnit.MILLISECONDS);
        }
    }

    /** For a document that the user has closed, saved or not. */
    public void forget(ProcedureDocument document) {
        if (copies.containsKey(document)) {
            waiting.put(copies.remove(document), Optional.empty());
            flush();
        }
    }

    /** Writes what is waiting now, and says whether it could. */
    public synchronized boolean flush() {
        boolean written = true;
        for (Path copy : List.copyOf(waiting.keySet())) {
            Optional<Unsaved> unsaved = waiting.remove(copy);
            try {
                if (unsaved.isPresent()) {
                    takeLock();
                    unsaved.get().write(copy);
                } else {
                    Files.deleteIfExists(copy);
                }
            } catch (IOException | BadInputException e) {
                written = false;
                onFailure.accept(e);
            }
        }
        return written;
    }

    private void takeLock() throws IOException {
        if (lock.isEmpty()) {
            Files.createDirectories(folder);
            lock = Optional.of(FileChannel.open(lockOf(session), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            lock.get().lock();
        }
    }

    private Path lockOf(String owner) {
        return folder.resolve(owner + ".lock");
    }

    private static String ownerOf(Path copy) {
        return copy.getFileName().toString().split("\\.")[0];
    }

    public List<Orphan> orphans() {
        List<Orphan> found = new ArrayList<>();
        for (Path copy : allCopies()) {
            try {
                if (!ownerOf(copy).equals(session) && !isAlive(ownerOf(copy))) {
                    Unsaved.read(copy).ifPresent(unsaved -> found.add(new Orphan(unsaved, copy)));
                }
            } catch (IOException | IllegalArgumentException e) {
                onFailure.accept(e);
            }
        }
        return found;
    }

    private List<Path> allCopies() {
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.list(folder) : Stream.<Path>empty()) {
            return all.filter(it -> it.toString().endsWith(SUFFIX)).sorted().toList();
        } catch (IOException e) {
            onFailure.accept(e);
            return List.of();
        }
    }

    private boolean isAlive(String owner) throws IOException {
        try (FileChannel channel = FileChannel.open(lockOf(owner), StandardOpenOption.WRITE);
                FileLock free = channel.tryLock()) {
            return free == null;
        } catch (NoSuchFileException gone) {
            return false;
        } catch (OverlappingFileLockException inThisProcess) {
            return true;
        }
    }

    /** For one that the user has got back, or does not want. */
    public void discard(Orphan orphan) {
        String owner = ownerOf(orphan.copy());
        try {
            Files.deleteIfExists(orphan.copy());
            if (allCopies().stream().noneMatch(copy -> ownerOf(copy).equals(owner))) {
                Files.deleteIfExists(lockOf(owner));
            }
        } catch (IOException e) {
            onFailure.accept(e);
        }
    }

    /** The copies of documents that were not forgotten become orphans. */
    @Override
    public synchronized void close() {
        flush();
        copies.clear();
        writer.shutdownNow();
        try {
            if (lock.isPresent()) {
                lock.get().close();
                Files.deleteIfExists(lockOf(session));
            }
        } catch (IOException e) {
            onFailure.accept(e);
        }
    }
}
