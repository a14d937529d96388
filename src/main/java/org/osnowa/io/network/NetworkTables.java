package org.osnowa.io.network;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.D_NORTH;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.LAT;
import static org.osnowa.io.table.NetworkColumn.LON;
import static org.osnowa.io.table.NetworkColumn.ROLE;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;
import static org.osnowa.io.table.NetworkColumn.TYPE;
import static org.osnowa.io.table.NetworkColumn.VALUE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerInput;
import org.osnowa.io.LayerUnion;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.field.FieldFormat;
import org.osnowa.io.file.ReadableParts;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Schema;

/**
 * The input layers sorted into the two tables of a network, which are told apart by their columns, and the rest.
 *
 * @param points null where no layer holds points; several such layers are joined
 */
public record NetworkTables(
        @Nullable Layer points, @Nullable Layer observations, List<InputLayer> used, List<InputLayer> others) {
    public static final String POINTS = NetworkTable.POINTS.layerName();
    public static final String OBSERVATIONS = NetworkTable.OBSERVATIONS.layerName();

    /** Of a GeoPackage or a folder, takes the layers that are named here or, if none is, the ones that are evident. */
    public static NetworkTables of(List<InputLayer> layers, List<String> named, Job job) {
        return of(layers, named, layer -> false, job);
    }

    /** The same, where some layers are known to be results. Of those, only the adjusted tables can serve unasked. */
    public static NetworkTables of(
            List<InputLayer> layers, List<String> named, Predicate<InputLayer> results, Job job) {
        List<InputLayer> eligible = LayerInput.named(layers, named).stream()
                .filter(layer -> !ProjectSettings.isBookkeeping(layer.name()))
                .filter(layer -> !named.isEmpty() || isResult(layer) || !results.test(layer))
                .toList();
        List<InputLayer> observations = eligible.stream()
                .filter(layer -> holdsObservations(layer.schema()))
                .toList();
        List<InputLayer> points =
                eligible.stream().filter(layer -> holdsPoints(layer.schema())).toList();
        if (named.isEmpty()) {
            observations = preferring(OBSERVATIONS, withoutResults(observations), job);
            points = preferring(POINTS, withoutResults(points), job);
            requireEvident(points, observations);
        }
        List<InputLayer> used =
                Stream.concat(points.stream(), observations.stream()).toList();
        Layer listed = points.isEmpty()
                ? null
                : LayerUnion.of(POINTS, withRoles(FieldFilePoints.yielding(points, observations, job), job));
        return new NetworkTables(
                listed,
                observations.isEmpty() ? null : Spellings.matched(joined(observations, points, job), listed, job),
                used,
                layers.stream().filter(layer -> !used.contains(layer)).toList());
    }

    private static Layer joined(List<InputLayer> observations, List<InputLayer> points, Job job) {
        List<Layer> layers = new ArrayList<>();
        for (InputLayer next : observations) {

            layers.add(
                    next.format() instanceof FieldFormat format && format.countsPoints() && !layers.isEmpty()
                            ? TurningPoints.apart(
                                    next.layer(),
                                    LayerUnion.of(OBSERVATIONS, layers),
                                    FieldFilePoints.names(points.stream(), ID),
                                    job)
                            : next.layer());
        }
        return LayerUnion.of(OBSERVATIONS, layers);
    }

    /** For a job that reads them all: without those that cannot be read, unless a network would lack them. */
    public static List<InputLayer> readable(List<InputLayer> layers, Job job) {
        return ReadableParts.read(
                layers,
                layer -> {
                    layer.layer();
                    return layer;
                },
                layer -> holdsPoints(layer.schema()) || holdsObservations(layer.schema()),
                job);
    }

    public static boolean areAmong(List<InputLayer> layers) {
        return layers.stream().anyMatch(layer -> holdsPoints(layer.schema()))
                && layers.stream().anyMatch(layer -> holdsObservations(layer.schema()));
    }

    /** With an empty table of points, for a network that needs no coordinates. */
    public NetworkTables withoutListedPoints() {
        return new NetworkTables(
                new Layer(new Schema(POINTS, List.of(ID.column(), ROLE.column()), null, null), List.of()),
                observations,
                used,
                others);
    }

    public boolean isComplete() {
        return points != null && observations != null;
    }

    /** Says which table is missing, and what columns the other layers have instead. */
    public DataException incomplete() {
        Optional<InputLayer> open = others.stream()
                .filter(layer -> points == null && Axes.leaveUnplaced(layer))
                .findFirst();
        if (open.isPresent()) {
            return new DataException(Axes.question(open.get()));
        }
        return new DataException(message(
                "{0}{1}{2}",
                points == null
                        ? message("No table of points was found: it needs the column id,"
                                + " and north and east or point geometry.")
                        : message("No table of observations was found: it needs the"
                                + " columns type, station, target and value."),
                columnsOf(others),
                others.isEmpty()
                        ? ""
                        : message(" Columns of other names can be given Osnowa's with {--map}, as in {--map} id=NR.")));
    }

    static String columnsOf(List<InputLayer> layers) {
        return layers.stream()
                .map(layer -> " "
                        + tr(
                                "{0} has the {1|column|columns} {1}.",
                                layer.describe(), layer.schema().columnNames()))
                .collect(joining());
    }

    public static boolean holdsObservations(Schema schema) {
        return Stream.of(TYPE, STATION, TARGET).allMatch(column -> column.isIn(schema))
                && (VALUE.isIn(schema) || D_NORTH.isIn(schema) || NetworkColumn.DX.isIn(schema));
    }

    public static boolean holdsPoints(Schema schema) {
        GeometrySpec geometry = schema.geometry();
        boolean located = CoordinateColumns.arePresent(schema)
                || (LAT.isIn(schema) && LON.isIn(schema))
                || (geometry == null && HEIGHT.isIn(schema) && !hasOtherCoordinates(schema))
                || (geometry != null
                        && Set.of(GeometryKind.POINT, GeometryKind.MULTIPOINT).contains(geometry.kind()));
        return ID.isIn(schema)
                && !holdsObservations(schema)
                && (located
                        || (ROLE.isIn(schema)
                                && (geometry == null
                                        ? !hasOtherCoordinates(schema)
                                        : geometry.kind() == GeometryKind.GEOMETRY)));
    }

    private static boolean hasOtherCoordinates(Schema schema) {
        return ColumnNames.meanAny(schema.columnNames(), "x", "y");
    }

    /** Earlier results serve as input only where their GeoPackage or folder has nothing else. */
    private static List<InputLayer> withoutResults(List<InputLayer> candidates) {
        return candidates.stream()
                .filter(layer -> !isResult(layer)
                        || candidates.stream()
                                .filter(other -> other.argument().equals(layer.argument()))
                                .allMatch(NetworkTables::isResult))
                .toList();
    }

    static boolean isResult(InputLayer layer) {
        return layer.name().startsWith("adjusted_");
    }

    /** A layer with the usual name outranks the others in its GeoPackage or folder. */
    private static List<InputLayer> preferring(String usual, List<InputLayer> candidates, Job job) {
        Set<Path> settled = candidates.stream()
                .filter(layer -> layer.name().equalsIgnoreCase(usual))
                .map(InputLayer::argument)
                .collect(Collectors.toSet());
        Predicate<InputLayer> passedOver =
                layer -> settled.contains(layer.argument()) && !layer.name().equalsIgnoreCase(usual);
        candidates.stream()
                .filter(passedOver)
                .forEach(layer -> job.warn(message(
                        "{0} is not part of the network, since there is a layer named"
                                + " {1}. To choose layers, give {--layers}.",
                        layer.describe(), usual)));
        return candidates.stream().filter(passedOver.negate()).toList();
    }

    /** Trees or addresses have ids too, and must not be taken for control. */
    private static void requireEvident(List<InputLayer> points, List<InputLayer> observations) {
        for (InputLayer layer : points) {
            List<String> rivals = points.stream()
                    .filter(other -> other.argument().equals(layer.argument()))
                    .map(InputLayer::name)
                    .toList();
            if (rivals.size() > 1 && !observations.isEmpty()) {
                throw new DataException(message(
                        "{0} has several layers of points: {1}. Name the layers of"
                                + " the network, as in {--layers} {2},{3}.",
                        layer.argument(),
                        rivals,
                        rivals.get(0),
                        observations.get(0).name()));
            }
        }
    }

    /** Before layers are joined, a plain one gets the roles that it has by default. */
    private static List<Layer> withRoles(List<InputLayer> points, Job job) {
        List<Layer> layers = points.stream()
                .map(InputLayer::layer)
                .map(CoordinateColumns::withGeometry)
                .toList();
        return layers.size() == 1
                ? layers
                : layers.stream()
                        .map(layer -> PointReader.withRoles(layer, job))
                        .toList();
    }
}
