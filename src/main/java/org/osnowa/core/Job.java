package org.osnowa.core;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A running piece of work: it shows its progress, collects warnings and can be cancelled from another thread. */
public final class Job {
    private final Consumer<String> stageListener;
    private final Consumer<String> warningListener;
    private final Set<Message> warnings;
    private final AtomicBoolean cancelled;
    private final Set<Path> inputs;
    private final Account account;

    /** The listeners hear of each stage and of each new warning, on the thread that does the work. */
    public Job(Consumer<String> stageListener, Consumer<String> warningListener) {
        this(
                stageListener,
                warningListener,
                new AtomicBoolean(),
                new LinkedHashSet<>(),
                ConcurrentHashMap.newKeySet(),
                new Account());
    }

    private Job(
            Consumer<String> stageListener,
            Consumer<String> warningListener,
            AtomicBoolean cancelled,
            Set<Message> warnings,
            Set<Path> inputs,
            Account account) {
        this.account = account;
        this.inputs = inputs;
        this.warnings = warnings;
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
        return new Job(stageListener, warning -> {}, cancelled, new LinkedHashSet<>(), inputs, account);
    }

    /** This job, while it is at one item of several: each stage says which. */
    public Job numbered(int item, int count) {
        return new Job(
                stage -> stageListener.accept(item + "/" + count + ": " + stage),
                warningListener,
                cancelled,
                warnings,
                inputs,
                account);
    }

    /** Shares only this job's cancelling and its inputs. */
    public Job quiet() {
        return new Job(stage -> {}, warning -> {}, cancelled, new LinkedHashSet<>(), inputs, new Account());
    }

    /** Announces the next stage of the work, which is also a moment to stop at. */
    public void stage(String description) {
        stopIfCancelled();
        stageListener.accept(description);
    }

    /** Tells the user of an assumption or a doubt. The same words are passed on once. */
    public void warn(String message) {
        warn(Message.plain(message));
    }

    /** As {@link #warn(String)}, for a message that is a value. */
    public synchronized void warn(Message message) {
        if (warnings.add(message)) {
            warningListener.accept(message.toString());
        }
    }

    /** Returns the warnings so far, in words. */
    public List<String> warnings() {
        return messages().stream().map(Message::toString).distinct().toList();
    }

    /** Returns the warnings so far, as values. */
    public synchronized List<Message> messages() {
        return List.copyOf(warnings);
    }

    /** Notes a file that the work reads, so that no output of this job replaces it. */
    public void noteInput(Path file) {
        inputs.add(RealPath.of(file));
    }

    /** Returns whether this job, or a part of it, has noted the file as an input. */
    public boolean hasInput(Path file) {
        return inputs.contains(RealPath.of(file));
    }

    /** Returns the account of what this job and its parts have read. It serves Osnowa's own readers, and may change. */
    public Account account() {
        return account;
    }

    /** Asks the work to stop at its next stage. */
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
