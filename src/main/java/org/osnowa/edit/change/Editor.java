package org.osnowa.edit.change;

import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;

/** The present revision, and the way back and forward. It is changed by one thread at a time. */
public final class Editor {
    /** The history keeps steps until they hold so many references to rows, which take 4 bytes each. */
    private static final long MOST_ROWS_KEPT = 50_000_000;

    private static final int LEAST_STEPS_KEPT = 20;

    private record Step(String title, Draft draft) {}

    private final Deque<Step> done = new ConcurrentLinkedDeque<>();
    private final Deque<Step> undone = new ConcurrentLinkedDeque<>();
    private volatile Revision revision;

    public Editor(Revision first) {
        revision = first;
    }

    public Revision revision() {
        return revision;
    }

    /** What the edit would give. Throws a {@link DataException} where that could not be read as a network. */
    public static Revision tried(Revision from, Edit edit, Job job) {
        return from.next(edit.change().apply(from), job);
    }

    /** An edit that fails changes nothing. */
    public void apply(Edit edit, Job job) {
        Revision next = tried(revision, edit, job);
        done.push(new Step(edit.title(), revision.draft()));
        undone.clear();
        revision = next;
        long rows = 1L + next.draft().points().rows().size() + next.observationRows();
        while (done.size() > Math.max(LEAST_STEPS_KEPT, MOST_ROWS_KEPT / rows)) {
            done.removeLast();
        }
    }

    /** Turns to another epoch, which changes nothing and so is no step to undo. */
    public void show(int epoch, Job job) {
        revision = revision.next(revision.draft().showing(epoch), job);
    }

    public Optional<String> undoTitle() {
        return Optional.ofNullable(done.peek()).map(Step::title);
    }

    public Optional<String> redoTitle() {
        return Optional.ofNullable(undone.peek()).map(Step::title);
    }

    public void undo(Job job) {
        travel(done, undone, job);
    }

    public void redo(Job job) {
        travel(undone, done, job);
    }

    private void travel(Deque<Step> from, Deque<Step> to, Job job) {
        Revision next = revision.next(from.element().draft, job);
        to.push(new Step(from.pop().title, revision.draft()));
        revision = next;
    }
}
