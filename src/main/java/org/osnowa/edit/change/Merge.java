package org.osnowa.edit.change;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.EAST;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.LAT;
import static org.osnowa.io.table.NetworkColumn.LON;
import static org.osnowa.io.table.NetworkColumn.NORTH;
import static org.osnowa.io.table.NetworkColumn.SET;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TYPE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.LayerUnion;
import org.osnowa.io.network.NetworkReader;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.network.Spellings;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;
import org.osnowa.network.SurveyPoint;

/** Adds tables from a file or a tool to the network, as one edit. No control that the network has is replaced. */
public final class Merge {
    private Merge() {}

    /** Each layer must hold points or observations, in Osnowa's columns. The job is told what the edit assumes. */
    public static Edit of(List<Layer> layers, Job job) {
        return new Edit(
                tr(
                        "add {0}",
                        layers.stream()
                                .map(layer -> NetworkTables.holdsObservations(layer.schema())
                                        ? tr(
                                                "{0} {0|observation|observations}",
                                                layer.rows().size())
                                        : tr(
                                                "{0} {0|point|points}",
                                                layer.rows().size()))
                                .toList()),
                first -> {
                    Revision revision = first;
                    Draft draft = first.draft();
                    for (int k = 0; k < layers.size(); k++) {
                        revision = k == 0 ? revision : Revision.of(draft, Job.unwatched());
                        Layer layer = placed(layers.get(k), draft);
                        draft = NetworkTables.holdsObservations(layer.schema())
                                ? withObservations(revision, Spellings.matched(layer, draft.points(), job))
                                : withPoints(
                                        revision,
                                        CoordinateColumns.withGeometry(layer).named(NetworkTables.POINTS),
                                        job);
                    }
                    return draft.withObservations(Spellings.matched(draft.observations(), draft.points(), job));
                });
    }

    public static boolean takes(Schema schema) {
        return NetworkTables.holdsObservations(schema) || NetworkTables.holdsPoints(schema);
    }

    /** Rows must be told apart by their places, also those of a tool, or of a file that is added twice. */
    private static Layer placed(Layer layer, Draft draft) {
        Set<String> taken = Stream.of(draft.points(), draft.observations())
                .flatMap(table -> table.rows().stream())
                .map(row -> row.place().table())
                .distinct()
                .map(table -> table.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Map<String, String> names = new HashMap<>();
        return new Layer(
                layer.schema(),
                IntStream.range(0, layer.rows().size())
                        .mapToObj(i -> {
                            Row row = layer.rows().get(i).computed();
                            Place place = row.place().isNowhere()
                                    ? new Place(tr("added {0}", layer.name()), "row", i + 1L)
                                    : row.place();
                            return new Row(
                                    new Place(
                                            names.computeIfAbsent(
                                                    place.table(), table -> Column.unusedName(table, taken)),
                                            place.counted(),
                                            place.number()),
                                    row.geometry(),
                                    row.values());
                        })
                        .toList());
    }

    private static Draft withPoints(Revision revision, Layer layer, Job job) {
        Draft draft = revision.draft();
        Crs own = layer.schema().crs();
        Crs crs = revision.crs();
        if (draft.points().rows().isEmpty() && (crs == null || own == null || own.mayBe(crs))) {
            return draft.withPoints(own == null ? layer.in(crs) : layer);
        }
        Reprojection onward = onward(layer, crs, job);
        Layer table = NetworkReader.withRoles(own == null ? layer.in(crs) : layer, job);
        Revision added = Revision.of(Draft.EMPTY.withPoints(table), Job.unwatched());

        PointChange points = new PointChange(revision);
        List<Column> columns = table.schema().columns().stream()
                .filter(column -> !NetworkColumn.headers(ID, NORTH, EAST, HEIGHT, LAT, LON)
                        .contains(column.name().strip().toLowerCase(Locale.ROOT)))
                .toList();
        columns.forEach(points::ensure);
        for (SurveyPoint point : added.network().points()) {
            Position position = point.position() == null ? null : onward.apply(point.position());
            SurveyPoint known = revision.point(point.id())
                    .filter(old -> old.position() != null || old.height() != null)
                    .orElse(null);

            if (known != null && !givesWay(known, point)) {
                requireAgreement(known, point, position);
                continue;
            }
            Row row = requireNonNull(added.pointRow(point.id()));
            columns.forEach(column -> points.set(
                    point.id(),
                    column.name().strip(),
                    row.text(table.schema().indexOf(column.name().strip()))));
            points.set(point.id(), HEIGHT, Row.asText(point.height()));
            points.move(point.id(), position);
        }
        return draft.withPoints(points.layer());
    }

    private static Reprojection onward(Layer layer, @Nullable Crs crs, Job job) {
        Crs own = layer.schema().crs();
        if (own != null && own.isGeographic() && crs == null) {
            throw new DataException(
                    message("These points are in degrees, and the network has no coordinate system to take them to."));
        }
        return own == null || crs == null ? Reprojection.NONE : Reprojection.between(own, crs, layer::bounds, job);
    }

    /** Control replaces a position that was only rough. */
    private static boolean givesWay(SurveyPoint known, SurveyPoint added) {
        return added.role().isControl()
                && !known.role().isControl()
                && !known.heightRole().isControl();
    }

    private static void requireAgreement(SurveyPoint known, SurveyPoint added, @Nullable Position position) {
        boolean apart = position != null
                && (known.position() == null
                        || known.position().distanceTo(position) > CoordinateColumns.AGREEMENT_METRES);
        boolean higher = added.height() != null
                && (known.height() == null
                        || Math.abs(known.height() - added.height()) > CoordinateColumns.AGREEMENT_METRES);
        if (apart || higher) {
            throw new DataException(added.place()
                    .says(message(
                            "the network has point {0} already, with other coordinates. Rename one of the two.",
                            known.id())));
        }
    }

    /** Directions from elsewhere were read on another setting of the circle, so they never join a set that is there. */
    private static Draft withObservations(Revision revision, Layer layer) {
        Draft draft = revision.draft();
        if (revision.observationRows() == 0) {
            return draft.withObservations(layer.named(NetworkTables.OBSERVATIONS));
        }
        Map<String, Set<String>> setsAt = new HashMap<>();
        revision.network().observations().stream()
                .map(Observation::quantity)
                .filter(Quantity.Direction.class::isInstance)
                .map(Quantity.Direction.class::cast)
                .forEach(direction -> setsAt.computeIfAbsent(direction.station(), any -> new HashSet<>())
                        .add(direction.set().toLowerCase(Locale.ROOT)));
        TableChange added = new TableChange(new Layer(
                new Schema(layer.name(), layer.schema().columns(), null, null),
                layer.rows().stream().map(row -> row.with(null)).toList()));
        Map<List<String>, String> sets = new HashMap<>();
        for (int row = 0; row < added.size(); row++) {
            Set<String> taken = setsAt.get(added.text(row, STATION));
            if (taken != null && added.text(row, TYPE).equalsIgnoreCase("direction")) {
                added.set(
                        row,
                        SET,
                        sets.computeIfAbsent(
                                List.of(added.text(row, STATION), added.text(row, SET)),
                                key -> Column.unusedName(key.get(1).isEmpty() ? "added" : key.get(1), taken)));
            }
        }
        requireNew(revision, layer);
        return draft.withObservations(
                LayerUnion.of(NetworkTables.OBSERVATIONS, List.of(draft.observations(), added.layer())));
    }

    /** Under their new sets, directions added twice would no longer look like repeats. */
    private static void requireNew(Revision revision, Layer layer) {
        Function<Observation, List<Object>> reading =
                observation -> List.of(observation.quantity().label(), observation.value());
        Set<List<Object>> known =
                revision.network().observations().stream().map(reading).collect(Collectors.toSet());
        if (Revision.of(
                        Draft.EMPTY
                                .withObservations(layer)
                                .withSettings(revision.draft().settings()),
                        Job.unwatched())
                .network()
                .observations()
                .stream()
                .map(reading)
                .allMatch(known::contains)) {
            throw new DataException(message("The network has all these observations already; they would count twice."));
        }
    }
}
