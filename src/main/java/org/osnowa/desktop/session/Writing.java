package org.osnowa.desktop.session;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.osnowa.core.Job;
import org.osnowa.desktop.widget.BackgroundWork;
import org.osnowa.io.LayerInput;
import org.osnowa.io.table.PendingFiles;

/** How the window writes files: it does the work, asks before it replaces any file, and only then commits. */
public record Writing(Session session) {
    /** Throws {@link CancellationException} where the user declines. */
    public <T> BackgroundWork.Done<T> run(BiFunction<PendingFiles, Job, T> work) {
        try (PendingFiles files = new PendingFiles()) {
            List<Path> inputs = session.document().sources();
            BackgroundWork.Done<T> done = session.waiting().on(job -> {
                inputs.forEach(file -> LayerInput.noteInput(file, job));
                files.guard().addInputsOf(job);
                return work.apply(files, job);
            });
            // Only now is it known which files a name stands for: a folder or a shapefile is several.
            if (!session.dialogs().mayReplace(files.replaced())) {
                throw new CancellationException();
            }
            return session.waiting().on(job -> {
                done.passTo(job);
                files.prepare(job);
                files.commit();
                return done.value();
            });
        }
    }
}
