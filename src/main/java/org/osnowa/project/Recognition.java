package org.osnowa.project;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.EAST;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.IH;
import static org.osnowa.io.table.NetworkColumn.LAT;
import static org.osnowa.io.table.NetworkColumn.LON;
import static org.osnowa.io.table.NetworkColumn.NORTH;
import static org.osnowa.io.table.NetworkColumn.SD;
import static org.osnowa.io.table.NetworkColumn.TH;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.csv.CsvFormat;
import org.osnowa.io.network.AccuracyColumns;
import org.osnowa.io.network.AngleColumns;
import org.osnowa.io.network.Axes;
import org.osnowa.io.network.ColumnMap;
import org.osnowa.io.network.FieldBook;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Schema;
import org.osnowa.io.xlsx.XlsxFormat;
import org.osnowa.network.Handedness;
import org.osnowa.network.Network;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;

/** Gives Osnowa's names to columns that bear other usual ones, and settles x and y. Every guess is announced. */
final class Recognition {
    private Recognition() {}

    /** Settles x and y of plain tables as far as {@code --axes} or a coordinate system can. */
    static List<InputLayer> placed(List<InputLayer> layers, Arguments arguments, Job job) {
        return layers.stream()
                .map(layer -> Axes.leaveUnplaced(layer) ? placed(layer, arguments, job) : layer)
                .toList();
    }

    private static InputLayer placed(InputLayer layer, Arguments arguments, Job job) {
        Crs crs = layer.schema().crs() != null
                ? layer.schema().crs()
                : arguments.find(SystemOptions.CRS).orElse(null);
        Optional<Axes> asked = arguments
                .find(InputOptions.AXES)
                .or(() -> Optional.of(Axes.X_NORTH).filter(any -> Axes.areEmpty(layer.layer())));
        Optional<Axes> found = crs == null || asked.isPresent() ? Optional.empty() : Axes.byArea(layer.layer(), crs);
        found.ifPresent(axes -> job.warn(axes.announcement(
                layer,
                tr(
                        "only so do the points lie in the area of {0}",
                        requireNonNull(crs).label()))));
        return asked.or(() -> found).map(axes -> axes.applied(layer, crs)).orElse(layer);
    }

    /** The layers, with those that can be the tables of a network under Osnowa's column names. */
    static List<InputLayer> ofNetwork(List<InputLayer> layers, Arguments arguments, Job job) {
        Set<Path> projects = layers.stream()
                .filter(layer -> layer.name().equals(ProjectSettings.TABLE))
                .map(InputLayer::file)
                .collect(Collectors.toSet());
        Predicate<InputLayer> ours = layer -> OwnLayers.hasOwnName(layer)
                || (projects.contains(layer.file())
                        && Set.of(NetworkTables.POINTS, NetworkTables.OBSERVATIONS)
                                .contains(layer.name()));
        List<InputLayer> named = layers.stream()
                .map(layer -> ours.test(layer) ? layer : asObservations(layer, job))
                .toList();
        List<InputLayer> placed = byAngles(placed(named, arguments, job), arguments, job);
        boolean observed = placed.stream().anyMatch(layer -> NetworkTables.holdsObservations(layer.schema()));
        boolean lacking = placed.stream()
                .noneMatch(layer -> !OwnLayers.hasOwnName(layer) && NetworkTables.holdsPoints(layer.schema()));
        return placed.stream()
                .map(layer -> ours.test(layer) || !mayBePoints(layer, observed, lacking)
                        ? layer
                        : asPoints(layer, arguments, job))
                .toList();
    }

    /** Towns have a name and trees a number, so a map's layer counts only where a network wants it. */
    private static boolean mayBePoints(InputLayer layer, boolean observed, boolean lacking) {
        Schema schema = layer.schema();
        if (ID.isIn(schema) || schema.geometry() == null || CoordinateColumns.arePresent(schema)) {
            return true;
        }
        String id =
                ColumnNames.plain(ColumnNames.meaning(schema.columnNames(), ID).orElse(""));
        return Set.of("name", "nazwa").contains(id)
                ? observed && lacking
                : lacking || (observed && layer.file().equals(layer.argument()) && !layer.sharesItsFile());
    }

    private static InputLayer asObservations(InputLayer read, Job job) {
        InputLayer given = read.format() instanceof CsvFormat || read.format() instanceof XlsxFormat
                ? AccuracyColumns.inOurUnits(
                        AngleColumns.withUnitOfHeading(
                                AngleColumns.joined(FieldBook.withStationsRepeated(read, job), job)),
                        job)
                : read;
        List<String> typed = FieldBook.typeColumns(given.schema());
        if (!typed.isEmpty()) {
            job.warn(message(
                    "The observations of {0} are read from its {1|column|columns} {1}.", given.describe(), typed));
        }
        InputLayer layer = renamed(
                typed.isEmpty() ? given : FieldBook.unfolded(given),
                NetworkTable.OBSERVATIONS.columns(),
                NetworkTables::holdsObservations,
                job);

        if (NetworkTables.holdsObservations(layer.schema())) {
            warnOfUnits(layer, NetworkColumn.headers(IH, TH), job);
        }
        return layer;
    }

    /** A header that means this column of ours, but has a unit after it. */
    private static Optional<String> withUnit(InputLayer layer, String ours) {
        return layer.schema().columnNames().stream()
                .filter(header -> !ColumnNames.unitOf(header).isEmpty()
                        && ColumnNames.meanAny(List.of(ColumnNames.withoutUnit(header)), ours))
                .findFirst();
    }

    /** These columns count metres. Under another unit they are not recognised, and must not drop out unnoticed. */
    private static void warnOfUnits(InputLayer layer, List<String> columns, Job job) {
        for (String ours : columns) {
            withUnit(layer, ours)
                    .filter(header -> !layer.schema().has(ours))
                    .ifPresent(header -> job.warn(message(
                            "The column '{0}' of {1} is not read, since {2} is in metres. Convert it, and name it {2}.",
                            header, layer.describe(), ours)));
        }
    }

    private static InputLayer asPoints(InputLayer given, Arguments arguments, Job job) {
        InputLayer layer = withRoles(
                renamed(
                        inUnitsOfSystem(given, arguments),
                        NetworkTable.POINTS.columns(),
                        NetworkTables::holdsPoints,
                        job),
                job);
        if (NetworkTables.holdsPoints(layer.schema())) {
            warnOfUnits(layer, NetworkColumn.headers(NORTH, EAST, HEIGHT), job);
        }
        if (!NetworkTables.holdsPoints(layer.schema()) || !Axes.areOpen(layer.schema())) {
            return layer;
        }
        Optional<Axes> axes = Axes.byGeometry(layer.layer());
        Optional<Axes> asked = arguments.find(InputOptions.AXES);
        if (axes.isPresent() && asked.isPresent() && !axes.equals(asked)) {
            throw new DataException(message(
                    "The geometry of {0} says {1}, but {--axes} says {2}. If the layer was made with its axes"
                            + " swapped, give it as a table without geometry; else remove its columns x and y.",
                    layer.describe(), Words.keyword(axes.get()), Words.keyword(asked.get())));
        }
        job.warn(axes.map(found -> found.announcement(layer, tr("so they agree with its geometry")))
                .orElse(tr(
                        "The columns x and y of {0} do not agree with its geometry, and are not used."
                                + " To use them instead, name them with --map north=…,east=….",
                        layer.describe())));
        return axes.map(found -> found.applied(layer, layer.schema().crs())).orElse(layer);
    }

    /** In a system of feet, a heading may say so, and must not say metres. */
    private static InputLayer inUnitsOfSystem(InputLayer layer, Arguments arguments) {
        Map<String, String> inFeet = new LinkedHashMap<>();
        for (String ours : List.of(NORTH.header(), EAST.header(), HEIGHT.header(), "x", "y")) {
            String header = withUnit(layer, ours).orElse("");
            Crs crs = header.isEmpty()
                    ? null
                    : arguments.find(SystemOptions.CRS).orElse(layer.schema().crs());
            CoordinateUnits units = SystemUnits.of(crs);
            if (crs != null && (HEIGHT.is(ours) ? units.height() : units.plane()) != Unit.M) {
                if (!ColumnNames.unitOf(header).matches("(?i)(us[- ]?)?(ft|feet)")) {
                    throw new DataException(message(
                            "The column '{0}' of {1} is not in" + " feet, as {2} needs.",
                            header, layer.describe(), crs.label()));
                }
                inFeet.put(ours, header.strip());
            }
        }
        return inFeet.isEmpty() ? layer : layer.changed(new ColumnMap(inFeet)::apply);
    }

    /** A column of a point's kind counts as its role only if it holds nothing else. */
    private static InputLayer withRoles(InputLayer layer, Job job) {
        List<String> headers = layer.schema().columnNames();
        return ColumnNames.meaning(headers, NetworkColumn.TYPE)
                .filter(any -> NetworkTables.holdsPoints(layer.schema()) && !NetworkColumn.ROLE.isIn(layer.schema()))
                .filter(header -> layer.layer().rows().stream()
                        .allMatch(row -> ColumnNames.roleOf(row.text(headers.indexOf(header)))
                                .isPresent()))
                .map(header -> {
                    job.warn(message(
                            "The columns of {0} are read so: {1}.",
                            layer.describe(), tr("{0} as {1}", header, NetworkColumn.ROLE.header())));
                    return layer.changed(new ColumnMap(Map.of(NetworkColumn.ROLE.header(), header.strip()))::apply);
                })
                .orElse(layer);
    }

    private static InputLayer renamed(InputLayer layer, List<String> names, Predicate<Schema> holds, Job job) {
        Map<String, String> found = ColumnNames.recognised(layer.schema().columnNames(), names);
        for (List<String> pair : List.of(NetworkColumn.headers(NORTH, EAST), NetworkColumn.headers(LAT, LON))) {
            if (!found.keySet().containsAll(pair)) {
                pair.forEach(found::remove);
            }
        }
        found.keySet().removeIf(layer.schema()::has);
        // Under its plain name, a deviation would lose the unit in its header.
        found.entrySet()
                .removeIf(pair -> !ColumnNames.unitOf(pair.getValue()).isEmpty()
                        && (SD.is(pair.getKey())
                                || (names.contains(NetworkColumn.STATION.header())
                                        && AccuracyColumns.countsMillimetres(pair.getKey()))));
        found.replaceAll((name, header) -> header.strip());
        InputLayer renamed = new ColumnMap(found).apply(List.of(layer)).get(0);
        if (found.isEmpty() || !holds.test(renamed.schema())) {
            return layer;
        }
        job.warn(message(
                "The columns of {0} are read so: {1}.",
                layer.describe(),
                found.entrySet().stream()
                        .map(pair -> tr("{0} as {1}", pair.getValue(), pair.getKey()))
                        .toList()));
        return renamed;
    }

    private static List<InputLayer> byAngles(List<InputLayer> layers, Arguments arguments, Job job) {
        if (layers.stream().noneMatch(Axes::leaveUnplaced)
                || layers.stream().noneMatch(layer -> NetworkTables.holdsObservations(layer.schema()))) {
            return layers;
        }
        Function<Axes, List<InputLayer>> under =
                axes -> placed(layers, arguments.with(InputOptions.AXES, Words.keyword(axes)), job);
        Network northward = trial(under.apply(Axes.X_NORTH), arguments, job);
        Network eastward = trial(under.apply(Axes.X_EAST), arguments, job);
        Optional<Network> preferred = Handedness.preferred(northward, eastward);
        if (preferred.isEmpty()) {
            return layers;
        }
        Axes axes = preferred.get().equals(northward) ? Axes.X_NORTH : Axes.X_EAST;
        layers.stream()
                .filter(Axes::leaveUnplaced)
                .forEach(layer ->
                        job.warn(axes.announcement(layer, tr("only so do the observed angles run clockwise"))));
        return under.apply(axes);
    }

    private static Network trial(List<InputLayer> layers, Arguments arguments, Job job) {
        NetworkTables tables = NetworkTables.of(
                ofNetwork(layers, arguments, job.quiet()),
                arguments.find(InputOptions.LAYERS).orElse(List.of()),
                OwnLayers.resultsAmong(layers),
                job.quiet());
        return Project.of(tables, arguments, job.quiet()).network();
    }
}
