package org.osnowa.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.edit.change.CellEdits;
import org.osnowa.edit.change.CellInput;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.Editor;
import org.osnowa.edit.change.ObservationEdits;
import org.osnowa.edit.change.PointEdits;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.change.Selection;
import org.osnowa.edit.document.Document;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.Settings;

class HistoryTest {
    /** A copy of all that a revision holds, which no later change can reach. */
    private static List<Object> contents(Revision revision) {
        return List.of(
                revision.network().toString(),
                Stream.of(revision.draft().points(), revision.draft().observations())
                        .map(table -> table.schema().columns() + " " + table.rows())
                        .toList(),
                Settings.STORED.stream().map(revision.draft().settings()::texts).toList());
    }

    private static Edit anyEdit(Revision revision, Random random) {
        List<SurveyPoint> points = revision.network().points();
        Supplier<String> id = () -> points.get(random.nextInt(points.size())).id();
        Position position = new Position(5_800_000 + random.nextInt(9999), 7_500_000 + random.nextInt(9999));
        int row = random.nextInt(Math.max(1, revision.observationRows()));
        Selection rows = Selection.ofRows(IntStream.of(row).filter(any -> revision.observationRows() > 0));
        return switch (random.nextInt(10)) {
            case 0 -> PointEdits.add(PointEdits.nextId(revision), Role.FREE, position);
            case 1 -> PointEdits.move(Map.of(id.get(), position));
            case 2 -> PointEdits.setRole(Set.of(id.get()), Role.values()[random.nextInt(4)], "0.01", null);
            case 3 -> PointEdits.delete(Selection.ofPoints(List.of(id.get())), revision);
            case 4 -> PointEdits.delete(rows, revision);
            case 5 ->
                ObservationEdits.add(
                        ObservationType.ANGLE,
                        List.of(id.get(), id.get(), id.get()),
                        List.of(new CellInput("value", "51-09-29.7"), new CellInput("unit", "dms")));
            case 6 -> ObservationEdits.enable(rows.observations(), random.nextBoolean(), revision);
            case 7 ->
                CellEdits.of(
                                NetworkTable.POINTS,
                                random.nextInt(points.size()),
                                List.of(new CellInput("id", "" + random.nextInt(30))))
                        .edit("rename");
            case 8 ->
                CellEdits.of(NetworkTable.OBSERVATIONS, row, List.of(new CellInput("sd", "" + (random.nextInt(9) - 2))))
                        .edit("type");
            default ->
                Edit.ofSettings("ask", settings -> settings.with(AdjustmentOptions.BETWEEN, id.get() + "," + id.get()));
        };
    }

    @Property(tries = 40, seed = "1952")
    void undoRestoresEveryEarlierNetworkExactlyAndRedoTheLater(@ForAll long seed) {
        Document document = Edits.open(Path.of("data/kamela"));
        Editor editor = document.editor();
        Random random = new Random(seed);
        List<List<Object>> states = new ArrayList<>(List.of(contents(editor.revision())));
        for (int step = 0; step < 25; step++) {
            try {
                if (states.size() > 1 && random.nextInt(6) == 0) {
                    editor.undo(Job.unwatched());
                    states.remove(states.size() - 1);
                } else {
                    editor.apply(anyEdit(editor.revision(), random), Job.unwatched());
                    states.add(contents(editor.revision()));
                }
            } catch (DataException | UsageException refused) {
                // It must have changed nothing, which the next line checks.
            }
            assertThat(contents(editor.revision())).isEqualTo(states.get(states.size() - 1));
        }

        for (int k = states.size() - 2; k >= 0; k--) {
            editor.undo(Job.unwatched());
            assertThat(contents(editor.revision())).isEqualTo(states.get(k));
        }
        assertThat(editor.undoTitle()).isEmpty();
        assertThat(document.isUnsaved()).isFalse();
        states.stream().skip(1).forEach(state -> {
            editor.redo(Job.unwatched());
            assertThat(contents(editor.revision())).isEqualTo(state);
        });
    }
}
