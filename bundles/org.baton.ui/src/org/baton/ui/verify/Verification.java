package org.baton.ui.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.baton.engine.verify.Coverage;
import org.baton.engine.verify.Report;
import org.baton.engine.verify.Verifier;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.baton.ui.editor.ProcedureInput;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Verifies procedures one after the other, in the background. Any thread may ask how far it is. */
final class Verification {
    /** @param program is asked in the background, since reading the whole catalogue takes a moment */
    record Task(ProcedureInput input, Supplier<Program> program) {}

    sealed interface Result {}

    record Verified(ProcedureInput input, Program program, Report report) implements Result {}

    record Refused(ProcedureInput input, String reason) implements Result {}

    private final List<Task> tasks;
    private final Coverage coverage;
    private final List<Result> results = new CopyOnWriteArrayList<>();
    private final Job job = Job.createSystem("Verify", (ICoreRunnable) monitor -> run());
    private volatile double part;
    private volatile boolean cancelled;

    /** Starts at once. */
    Verification(List<Task> tasks, Coverage coverage) {
        this.tasks = tasks;
        this.coverage = coverage;
        job.schedule();
    }

    void cancel() {
        cancelled = true;
    }

    boolean isRunning() {
        return job.getState() != Job.NONE;
    }

    List<Result> results() {
        return List.copyOf(results);
    }

    /** From 0 to 1. */
    double progress() {
        return (results.size() + part) / tasks.size();
    }

    String describe() {
        if (isRunning()) {
            int at = Math.min(results.size(), tasks.size() - 1);
            return "Verifying " + tasks.get(at).input().getName()
                    + (tasks.size() == 1 ? "" : ", " + (at + 1) + " of " + tasks.size()) + "…";
        }
        List<Report> reports = new ArrayList<>();
        for (Result result : results) {
            if (result instanceof Verified verified) {
                reports.add(verified.report());
            }
        }
        return (cancelled ? "Cancelled. " : "") + Report.total(reports) + " Coverage is " + coverage.id() + ": "
                + coverage.meaning() + ", and every moment of cancel.";
    }

    private void run() {
        for (int i = 0; i < tasks.size() && !cancelled; i++) {
            Result result = verify(tasks.get(i));
            part = 0;
            results.add(result);
        }
    }

    private Result verify(Task task) {
        try {
            Program program = task.program().get();
            return new Verified(task.input(), program, Verifier.verify(program, coverage, (done, total) -> {
                part = done / (double) total;
                return !cancelled;
            }));
        } catch (BadInputException e) {
            return new Refused(task.input(), String.valueOf(e.getMessage()));
        }
    }
}
