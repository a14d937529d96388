package org.osnowa.core;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A running piece of work: it shows its progress, collects warnings and can be cancelled from another thread. */
public final class Job {
    private final Consumer<String> stageListener;
    private final Consumer<String> warningListener;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final AtomicBoolean cancelled;

    public Job(Consumer<String> stageListener, Consumer<String> warningListener) {
        this(stageListener, warningListener, new AtomicBoolean());
    }

    private Job(Consumer<String> stageListener, Consumer<String> warningListener, AtomicBoolean cancelled) {
        this.cancelled = cancelled;
        this.stageListener = stageListener;
        this.warningListener = warningListener;
    }

    /** A job that nobody watches; its warnings are still collected. */
    public static Job unwatched() {
        return new Job(stage -> {}, warning -> {});
    }

    /** Shares this job's progress and its cancelling, but keeps its warnings to itself. */
    public Job part() {
        return new Job(stageListener, warning -> {}, cancelled);
    }

    /** Shares only this job's cancelling. */
    public Job quiet() {
        return new Job(stage -> {}, warning -> {}, cancelled);
    }

    /** Announces the next stage of the work, which is also a moment to stop at. */
    public void stage(String description) {
        stopIfCancelled();
        stageListener.accept(description);
    }

    /** Tells the user of an assumption or a doubt. The same words are passed on once. */
    public synchronized void warn(String message) {
        if (warnings.add(message)) {
            warningListener.accept(message);
        }
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void cancel() {
        cancelled.set(true);
    }

    /** Throws {@link CancellationException} once {@link #cancel} has been called. */
    public void stopIfCancelled() {
        if (cancelled.get()) {
            throw new CancellationException("Cancelled");
        }
    }
}
