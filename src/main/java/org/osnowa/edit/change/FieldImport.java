package org.osnowa.edit.change;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.adjust.DatumChoice;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.field.FieldFormat;
import org.osnowa.io.network.Axes;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.network.TurningPoints;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.network.Network;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.Project;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.InstrumentTable;
import org.osnowa.project.settings.Settings;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/**
 * Field files, and any list that came with them, on their way into a network. The user's changes are made on a copy.
 *
 * @param joined the network as it would be with them
 * @param firstRow where their observations begin in it
 * @param used the layers that they came from, as messages describe them
 */
public record FieldImport(Revision joined, int firstRow, List<String> used) {
    /** A point that the new observations name, and how many of them do. */
    public record Entry(SurveyPoint point, int observations) {}

    /** Whether the layers hold an instrument's sights, and no project that would have to be opened. */
    public static boolean isOne(List<InputLayer> layers) {
        return layers.stream()
                        .anyMatch(layer -> layer.format() instanceof FieldFormat
                                && NetworkTables.holdsObservations(layer.schema()))
                && layers.stream().noneMatch(layer -> layer.name().equals(ProjectSettings.TABLE));
    }

    /** An instrument's coordinates yield to those that the network has. */
    public static FieldImport of(Revision open, List<InputLayer> layers, Arguments arguments, Job job) {
        Job reading = job.part();
        Project read = Project.of(layers, arguments, reading);
        read.tables().others().stream().filter(Axes::leaveUnplaced).findFirst().ifPresent(layer -> {
            throw new DataException(Axes.question(layer));
        });
        Draft added = Draft.of(read);
        List<String> used =
                read.tables().used().stream().map(InputLayer::describe).toList();
        // What the tables themselves give rise to is said again by every revision.
        Revision alone = Revision.of(added, job.part());
        reading.messages().stream()
                .filter(warning -> !alone.warnings().contains(warning))
                .forEach(job::warn);
        if (open.network().points().isEmpty() && open.observationRows() == 0) {
            Arguments settings = open.draft().settings();
            for (Parameter<?> setting : Settings.STORED) {
                settings = added.settings().has(setting)
                        ? settings.with(setting, added.settings().texts(setting))
                        : settings;
            }
            return new FieldImport(
                    Revision.of(
                            added.withSettings(settings.with(InputOptions.FILES, arguments.texts(InputOptions.FILES))),
                            job.part()),
                    0,
                    used);
        }
        Set<String> yielding = read.network().points().stream()
                .filter(point ->
                        !point.role().isControl() && !point.heightRole().isControl())
                .map(SurveyPoint::id)
                .filter(id -> open.point(id)
                        .filter(known -> known.position() != null || known.height() != null)
                        .isPresent())
                .collect(Collectors.toSet());
        int id = NetworkColumn.ID.in(added.points().schema());
        Layer points = new Layer(
                added.points().schema(),
                added.points().rows().stream()
                        .filter(row -> !yielding.contains(row.name(id)))
                        .toList());
        Layer sights =
                layers.stream().anyMatch(layer -> layer.format() instanceof FieldFormat format && format.countsPoints())
                        ? TurningPoints.apart(
                                added.observations(),
                                open.draft().observations(),
                                open.network().points().stream()
                                        .map(SurveyPoint::id)
                                        .filter(name -> open.pointRow(name) != null)
                                        .collect(Collectors.toSet()),
                                job)
                        : added.observations();
        Revision joined = Editor.tried(
                open, Merge.of(points.rows().isEmpty() ? List.of(sights) : List.of(points, sights), job), job.part());
        Arguments settings = InstrumentTable.into(joined.draft().settings(), Arguments.NONE, layers, job);
        return new FieldImport(
                joined.next(joined.draft().withSettings(settings), job.part()), open.observationRows(), used);
    }

    /** The network with the new observations alone. */
    public Network added() {
        Network network = joined.network();
        return network.withObservations(IntStream.range(firstRow, joined.observationRows())
                .flatMap(joined::observationsOf)
                .mapToObj(network.observations()::get)
                .toList());
    }

    /** In the order in which they were first sighted or stood on. */
    public List<Entry> points() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        added().observations()
                .forEach(observation ->
                        observation.quantity().points().forEach(id -> counts.merge(id, 1, Integer::sum)));
        return counts.entrySet().stream()
                .flatMap(
                        count -> joined.point(count.getKey()).map(point -> new Entry(point, count.getValue())).stream())
                .toList();
    }

    /** A point that takes another's name becomes that point, and loses its rough coordinates. */
    public FieldImport renamed(SurveyPoint point, String name) {
        boolean rough = !point.role().isControl() && !point.heightRole().isControl();
        FieldImport ready =
                rough && !name.equals(point.id()) && joined.point(name).isPresent()
                        ? with(point, Map.of(NetworkColumn.NORTH, "", NetworkColumn.EAST, "", NetworkColumn.HEIGHT, ""))
                        : this;
        return ready.with(point, Map.of(NetworkColumn.ID, name));
    }

    /** The position and the height are fixed each on its own, since instruments often hold a dummy for one of them. */
    public FieldImport withControl(SurveyPoint point, boolean position, boolean height) {
        if ((position && point.position() == null) || (height && point.height() == null)) {
            throw new DataException(message("Type the coordinates of point {0} first.", point.id()));
        }
        BiFunction<Role, Boolean, String> role =
                (old, control) -> Words.keyword(old.isControl() == control ? old : control ? Role.FIXED : Role.FREE);
        return with(
                point,
                Map.of(
                        NetworkColumn.ROLE,
                        role.apply(point.role(), position),
                        NetworkColumn.H_ROLE,
                        role.apply(point.heightRole(), height)));
    }

    public FieldImport with(SurveyPoint point, Map<NetworkColumn, String> cells) {
        return after(CellEdits.of(
                        NetworkTable.POINTS,
                        joined.numberOf(point.id()),
                        cells.entrySet().stream()
                                .map(cell -> new CellInput(cell.getKey().header(), cell.getValue()))
                                .toList())
                .edit(""));
    }

    public boolean isFree() {
        return joined.draft().settings().get(AdjustmentOptions.DATUM) == DatumChoice.FREE;
    }

    public FieldImport asFree(boolean free) {
        return after(Edit.ofSettings(
                "", settings -> settings.with(AdjustmentOptions.DATUM, free ? Words.keyword(DatumChoice.FREE) : "")));
    }

    private FieldImport after(Edit edit) {
        return new FieldImport(Editor.tried(joined, edit, Job.unwatched()), firstRow, used);
    }

    /** All of it, as one step to undo. */
    public Edit edit() {
        return new Edit(
                tr("add {0}", tr("{0} {0|observation|" + "observations}", joined.observationRows() - firstRow)),
                any -> joined.draft());
    }
}
