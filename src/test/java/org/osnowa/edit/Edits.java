package org.osnowa.edit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.osnowa.core.Job;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.change.CellEdits;
import org.osnowa.edit.change.CellInput;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.document.Document;
import org.osnowa.edit.document.Saving;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.project.InputFiles;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.testing.Run;
import org.osnowa.tool.Arguments;

/** Small networks under an editor, without a window. */
final class Edits {
    private Edits() {}

    static Document open(Path... files) {
        Arguments arguments = Arguments.NONE.with(
                InputOptions.FILES, Arrays.stream(files).map(Path::toString).toList());
        return Document.of(InputFiles.read(List.of(files), arguments, Job.unwatched()), arguments, Job.unwatched());
    }

    static Document of(Path folder, String points, String observations) {
        return open(Run.write(folder, "points.csv", points), Run.write(folder, "observations.csv", observations));
    }

    static Revision apply(Document document, Edit edit) {
        document.editor().apply(edit, Job.unwatched());
        return document.revision();
    }

    static Revision type(Document document, NetworkTable table, int row, String column, String text) {
        return apply(
                document,
                CellEdits.of(table, row, List.of(new CellInput(column, text))).edit("type"));
    }

    static Analysis adjusted(Document document) {
        return Analysis.adjusted(document.revision(), null, Job.unwatched());
    }

    static void save(Document document, Path file) {
        Saving saving = new Saving(document, file, null, true, Job.unwatched());
        saving.write(saving.obsoleteResults(), Job.unwatched());
    }
}
