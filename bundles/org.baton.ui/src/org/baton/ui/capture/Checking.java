package org.baton.ui.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.baton.capture.Attempt;
import org.baton.capture.Checker;
import org.baton.capture.wire.Capture;
import org.baton.capture.wire.Signals;
import org.baton.capture.wire.Tshark;
import org.baton.catalog.Catalog;
import org.baton.engine.verify.Progress;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Reads and checks a capture in the background. Any thread may ask how far it is. */
final class Checking {
    sealed interface Result {}

    record Checked(Checker checker, Capture capture, List<Attempt> attempts) implements Result {}

    record Refused(String reason) implements Result {}

    private final Path file;
    private final Tshark tshark;
    private volatile String stage = "Reading";
    private volatile double part;
    private volatile boolean cancelled;
    private volatile Optional<Result> result = Optional.empty();

    /** Starts at once. */
    Checking(Path file, Tshark tshark) {
        this.file = file;
        this.tshark = tshark;
        Job.createSystem("Check a capture", (ICoreRunnable) monitor -> run()).schedule();
    }

    private void run() {
        Result outcome = new Refused("The check failed. The log in the folder of the settings says why.");
        try {
            outcome = check();
        } catch (BadInputException e) {
            outcome = new Refused(String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            outcome = new Refused("The check was cancelled.");
        } finally {
            result = Optional.of(outcome);
        }
    }

    private Checked check() {
        Progress progress = (done, total) -> {
            part = done / (double) Math.max(total, 1);
            return !cancelled;
        };
        List<Program> procedures = Catalog.shipped().ids().stream()
                .map(Catalog.shipped()::procedure)
                .toList();
        Signals signals = new Signals(procedures.get(0).vocabulary());
        Capture capture = Capture.read(file, signals, tshark, progress);
        stage = "Checking the attempts of";
        Checker checker = new Checker(signals, procedures);
        return new Checked(checker, capture, checker.attempts(capture.messages(), Map.of(), progress));
    }

    void cancel() {
        cancelled = true;
    }

    String describe() {
        return stage + " " + file.getFileName() + "…";
    }

    /** Of the stage, from 0 to 1. */
    double progress() {
        return part;
    }

    /** Empty while it runs. */
    Optional<Result> result() {
        return result;
    }
}
