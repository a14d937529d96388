package org.osnowa.edit.document;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.change.Revision;
import org.osnowa.io.FileStamp;
import org.osnowa.io.table.Layer;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.project.ComparedEpochs;
import org.osnowa.project.ProjectFile;

/** The work in a window, ready to be written to a project file, and what the user should know before it is. */
public final class Saving {
    private final Document document;
    private final Revision revision;
    private final LayerStack stack;
    private final Path target;
    private final ProjectFile contents;
    private final FileStamp seen;

    /**
     * Gathers the results: the first epoch's adjustment as the map shows it, and the comparison of the epochs.
     *
     * @param shown null where the revision has not been analysed, or is still being adjusted
     * @param adjusts whether an adjustment that is not at hand is made now
     */
    public Saving(Document document, Path target, @Nullable Analysis shown, boolean adjusts, Job job) {
        this.document = document;
        this.target = target;
        seen = FileStamp.of(target);
        revision = document.revision();
        stack = document.stack();
        Revision first = revision.ofFirstEpoch(job.part());
        boolean atHand = shown != null && shown.isOf(first);
        Analysis analysis =
                atHand ? shown : adjusts || !first.equals(revision) ? Analysis.adjusted(first, null, job.part()) : null;
        List<Layer> results = new ArrayList<>();
        if (analysis != null && analysis.result() != null) {
            results.addAll(analysis.forExport(job.part()).storedLayers(job.part()));
        }
        results.addAll(comparison(first, job.part()));
        contents = new ProjectFile(first.project(), revision.draft().epochs(), stack, results);
    }

    /** None where the epochs cannot be compared; their panel says why. */
    private static List<Layer> comparison(Revision first, Job job) {
        try {
            return first.draft().epochs().size() < 2
                    ? List.of()
                    : ComparedEpochs.of(first.project(), first.draft().epochs(), job)
                            .allLayers();
        } catch (DataException notComparable) {
            return List.of();
        }
    }

    /** Writes a copy that has no results, and belongs to no layers of the user's. */
    static void copy(Revision revision, LayerStack stack, Path target, Map<String, String> more, Job job) {
        new ProjectFile(
                        revision.ofFirstEpoch(job.part()).project(),
                        revision.draft().epochs(),
                        stack,
                        List.of())
                .save(target, List.of(), List.of(), more, () -> {}, job);
    }

    public boolean hasResults() {
        return !contents.results().isEmpty();
    }

    /** The results in the file that this work has no longer. */
    public List<String> obsoleteResults() {
        return contents.resultsOnlyIn(target);
    }

    /** For each of the user's own layers that would get new columns, their names. */
    public Map<String, List<String>> addedColumns() {
        return contents.addedColumns(document.tablesIn(target));
    }

    /** Writes the file, and removes these of its {@link #obsoleteResults}. */
    public void write(List<String> removed, Job job) {
        contents.save(target, document.tablesIn(target), removed, Map.of(), this::requireUnchanged, job);
        document.markSaved(target, revision, stack);
    }

    /** Another program may have finished its own change while this one waited for the lock. */
    private void requireUnchanged() {
        if (!document.tablesIn(target).isEmpty() && seen.isStale()) {
            throw new DataException(
                    message("{0} was changed by another program just now, and is not saved. Save again.", target));
        }
    }
}
