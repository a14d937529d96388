package org.osnowa.project;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.io.network.Axes;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Schema;
import org.osnowa.io.xlsx.XlsxFormat;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.project.settings.InstrumentTable;

/** Checks on a project that the adjustment itself cannot make, since it sees no files and no coordinate system. */
final class Plausibility {
    /** In metres; no tripod is as low in feet. */
    private static final double TALLEST_TRIPOD = 2.5;

    private Plausibility() {}

    /** Observations that were meant to take part must not drop out over a mistyped header. */
    static void ofUnusedLayers(NetworkTables tables, Job job) {
        for (InputLayer layer : tables.others()) {
            Schema schema = layer.schema();
            if (InstrumentTable.isOne(schema) || ProjectSettings.isBookkeeping(layer.name())) {
                continue;
            }
            if (!OwnLayers.hasOwnName(layer)) {
                job.account().add(layer.asUnused());
            }
            if (Axes.leaveUnplaced(layer)) {
                if (layer.file().equals(layer.argument()) && !(layer.format() instanceof GeoPackageFormat)) {
                    throw new DataException(Axes.question(layer));
                }
                job.warn(message("{0} Until then it is not part of the network.", Axes.question(layer)));
            }
            boolean alone =
                    tables.used().stream().noneMatch(used -> used.argument().equals(layer.argument()));
            String complaint = tr(
                    "{0} holds neither points (id, and north and east or point geometry) nor observations"
                            + " (type, station, target, value); it has the {1|column|columns} {1}.",
                    layer.describe(), schema.columnNames());
            if (layer.file().equals(layer.argument())
                    && alone
                    && schema.geometry() == null
                    && !(layer.format() instanceof GeoPackageFormat)) {
                throw new DataException(complaint);
            }
            if (looksMeantForNetwork(layer)
                    && !NetworkTables.holdsObservations(schema)
                    && !OwnLayers.hasOwnName(layer)) {
                job.warn(complaint);
            }
        }
    }

    private static boolean looksMeantForNetwork(InputLayer layer) {
        return ColumnNames.meanAny(layer.schema().columnNames(), STATION, TARGET)
                || (layer.format() instanceof XlsxFormat && !NetworkTables.holdsPoints(layer.schema()));
    }

    /** A GIS numbers its features in a column id, and the names of the points may then be in another. */
    static void ofNames(Layer points, Network network, Job job) {
        Schema schema = points.schema();
        String other = ColumnNames.meaning(
                        schema.columnNames().stream()
                                .filter(name -> !name.strip().equalsIgnoreCase(ID.header()))
                                .toList(),
                        ID)
                .orElse(null);
        if (other == null) {
            return;
        }
        Set<String> observed = network.observations().stream()
                .flatMap(observation -> observation.quantity().points().stream())
                .collect(Collectors.toSet());
        ToLongFunction<Integer> matches = column -> points.rows().stream()
                .filter(row -> observed.contains(row.name(column)))
                .count();
        if (matches.applyAsLong(schema.columnNames().indexOf(other)) > matches.applyAsLong(ID.in(schema))) {
            job.warn(message(
                    "The points are named by their column id, but the observations know more of"
                            + " the names in {0}. If those are meant, give {--map} id={0}.",
                    other));
        }
    }

    static void ofSystems(@Nullable Crs crs, @Nullable Crs outputCrs) {
        if (crs == null && outputCrs != null) {
            throw new DataException(message("The network has no coordinate system to reproject from; give {--crs}."));
        }
        for (Crs system : Stream.of(crs, outputCrs).filter(Objects::nonNull).toList()) {
            if (SystemUnits.plane(system).isEmpty()) {
                throw new DataException(message(
                        "{0} does not count metres or feet east and north, as a network's coordinates must. Give a"
                                + " projected system, such as {--crs} EPSG:2180, or {--surface} ellipsoid.",
                        system.label()));
            }
            if (SystemUnits.height(system).isEmpty()) {
                throw new DataException(message(
                        "{0} does not count heights in metres or feet upwards, as a network must. If there are none,"
                                + " or they are such heights, give the layer a system"
                                + " without heights by convert --crs.",
                        system.label()));
            }
        }
    }

    /** Feet and metres meet in one job more often than anyone intends. */
    static void ofFeet(Network network, @Nullable Crs crs, Job job) {
        if (crs != null
                && network.units().height() != Unit.M
                && !SystemUnits.statesHeights(crs)
                && NetworkSystem.meanHeight(network).isPresent()) {
            job.warn(message("Heights are taken in feet, like the coordinates of {0}.", crs.label()));
        }
        List<Observation> inFeet = network.observations().stream()
                .filter(any -> any.unit() != Unit.M && !any.unit().isAngular())
                .toList();
        if (crs == null && !inFeet.isEmpty()) {
            job.warn(message("Some lengths are in feet, but coordinates and heights count metres."
                    + " For coordinates in feet, give such a system as {--crs}."));
        }
        inFeet.stream()
                .filter(any -> any.quantity().ih() > TALLEST_TRIPOD)
                .findFirst()
                .ifPresent(tall ->
                        job.warn(tall.place().says(message("ih and th count metres, even beside a value in feet."))));
    }
}
