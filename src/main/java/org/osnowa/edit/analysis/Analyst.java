package org.osnowa.edit.analysis;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Background;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Failures;
import org.osnowa.core.Job;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.Editor;
import org.osnowa.edit.change.Revision;
import org.osnowa.project.settings.DisplayOptions;

/** Analyses revisions in the background. Only the newest request counts. */
public final class Analyst {
    /** Beyond so many observations, the edit is drawn first and adjusted afterwards. */
    private static final int QUICK_TO_ADJUST = 30_000;

    /** Called on the analyst's thread. */
    public interface Listener {
        /** An analysis is final unless the adjustment of the same revision follows. */
        void analysed(Analysis analysis, boolean isFinal);

        /** Of an edit that is not made yet. */
        void tried(Analysis analysis);

        void progress(String stage);

        void failed(Revision revision, String message);
    }

    private final Executor thread = Executors.newSingleThreadExecutor(Background.daemons("osnowa-analyst"));
    private final AtomicReference<@Nullable Supplier<Analysis>> trial = new AtomicReference<>();
    private final Listener listener;
    private volatile Job job = Job.unwatched();
    private volatile @Nullable Analysis latest;

    public Analyst(Listener listener) {
        this.listener = listener;
    }

    public void request(Revision revision, boolean adjusting) {
        cancel();
        Job own = new Job(listener::progress, warning -> {});
        job = own;
        thread.execute(() -> {
            try {
                own.stopIfCancelled();
                Analysis before = latest;
                boolean known = before != null && before.hasNetworkOf(revision);
                if (!adjusting || (revision.observationRows() > QUICK_TO_ADJUST && !known)) {
                    publish(Analysis.preview(revision, before, own), !adjusting, own);
                }
                if (adjusting) {
                    publish(Analysis.adjusted(revision, latest, own), true, own);
                }
            } catch (CancellationException overtaken) {
                // A newer request is waiting its turn.
            } catch (RuntimeException | OutOfMemoryError | LinkageError failure) {
                listener.failed(revision, Failures.text(failure));
            }
        });
    }

    /** For a drag: the trial that is under way finishes, and of those asked for meanwhile the last follows. */
    public void tryOut(Revision revision, Edit edit) {
        Job own = job;
        Analysis before = latest;
        if (revision.observationRows() > QUICK_TO_ADJUST || before == null) {
            return;
        }
        // Ellipses must be seen to grow and shrink, so their magnification is held.
        Edit held = new Edit(
                edit.title(),
                edit.change()
                        .andThen(draft -> before.magnification()
                                .map(factor -> draft.withSettings(
                                        draft.settings().with(DisplayOptions.ELLIPSE_SCALE, Decimals.shortest(factor))))
                                .orElse(draft)));
        trial.set(() -> Analysis.adjusted(Editor.tried(revision, held, own.quiet()), before, own.quiet()));
        thread.execute(() -> {
            try {
                Optional.ofNullable(trial.getAndSet(null)).map(Supplier::get).ifPresent(listener::tried);
            } catch (CancellationException | DataException overtakenOrRefused) {
                // The edit itself will say why, if it is made.
            }
        });
    }

    public void cancel() {
        trial.set(null);
        job.cancel();
        job = Job.unwatched();
    }

    /** Before another network is opened, whose points only share their names with these. */
    public void forget() {
        cancel();
        thread.execute(() -> latest = null);
    }

    private void publish(Analysis analysis, boolean isFinal, Job own) {
        own.stopIfCancelled();
        latest = analysis;
        listener.analysed(analysis, isFinal);
    }
}
