package org.osnowa.desktop;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Failures;
import org.osnowa.core.Job;

/** Runs one job at a time off the event thread, with its progress in the status bar. Call it on the event thread. */
final class Worker {
    private final StatusBar status;
    private final Runnable onBusyChange;
    private @Nullable Job running;

    Worker(StatusBar status, Runnable onBusyChange) {
        this.status = status;
        this.onBusyChange = onBusyChange;
        status.onCancel(this::cancel);
    }

    boolean isBusy() {
        return running != null;
    }

    void cancel() {
        if (running != null) {
            running.cancel();
        }
    }

    /** One of the two callbacks follows on the event thread, with the job's warnings, unless the job is cancelled. */
    <T> void run(
            Function<Job, T> work, BiConsumer<T, List<String>> onSuccess, BiConsumer<String, List<String>> onFailure) {
        if (isBusy()) {
            return;
        }
        Job job = new Job(stage -> SwingUtilities.invokeLater(() -> status.say(stage + "…")), warning -> {});
        setRunning(job);
        new Thread(
                        () -> {
                            Runnable outcome;
                            try {
                                T result = work.apply(job);
                                outcome = () -> onSuccess.accept(result, job.warnings());
                            } catch (CancellationException cancelled) {
                                outcome = () -> status.say("Cancelled");
                            } catch (RuntimeException | OutOfMemoryError | LinkageError failure) {
                                outcome = () -> onFailure.accept(Failures.message(failure), job.warnings());
                            }
                            SwingUtilities.invokeLater(() -> setRunning(null));
                            SwingUtilities.invokeLater(outcome);
                        },
                        "osnowa-worker")
                .start();
    }

    private void setRunning(@Nullable Job job) {
        running = job;
        status.setBusy(job != null);
        onBusyChange.run();
    }
}
