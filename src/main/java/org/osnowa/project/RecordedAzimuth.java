package org.osnowa.project;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/** Orients a network that hangs on one known point by the azimuth that its field file records. */
final class RecordedAzimuth {
    /** A mark that only gives a bearing could lie anywhere along it, and is put so many metres away. */
    private static final double MARK_METRES = 1000;

    private RecordedAzimuth() {}

    /** The network as it is, unless nothing else orients it and the table has such an azimuth. */
    static Network orienting(Network network, @Nullable Layer table, Job job) {
        if (table == null || !NetworkColumn.FIELD_AZIMUTH.isIn(table.schema())) {
            return network;
        }
        List<Observation> used = network.observations().stream()
                .filter(one -> one.enabled() && one.quantity().usesPlane())
                .toList();
        Set<String> control = control(network, used);
        boolean oriented = used.stream()
                .map(one -> one.quantity().type())
                .anyMatch(type -> type == ObservationType.AZIMUTH
                        || type == ObservationType.VECTOR
                        || type == ObservationType.BASELINE);
        if (oriented
                || control.size() != 1
                || network.points().stream().anyMatch(point -> point.role() == Role.DATUM)) {
            return network;
        }
        Schema schema = table.schema();
        Set<Place> sighted = used.stream()
                .filter(one -> one.quantity().type() == ObservationType.DIRECTION)
                .map(Observation::place)
                .collect(Collectors.toSet());
        Set<String> placed = used.stream()
                .map(Observation::quantity)
                .filter(one -> !one.type().isAngular())
                .flatMap(one -> one.points().stream())
                .collect(Collectors.toSet());
        // A sight from the known point is best, and one to a mark that nothing else would place.
        Row row = table.rows().stream()
                .filter(any ->
                        any.number(NetworkColumn.FIELD_AZIMUTH.in(schema)).isPresent() && sighted.contains(any.place()))
                .min(Comparator.<Row, Boolean>comparing(
                                any -> !control.contains(any.name(NetworkColumn.STATION.in(schema))))
                        .thenComparing(any -> placed.contains(any.name(NetworkColumn.TARGET.in(schema)))))
                .orElse(null);
        if (row == null) {
            return network;
        }
        String station = row.name(NetworkColumn.STATION.in(schema));
        String target = row.name(NetworkColumn.TARGET.in(schema));
        double degrees = row.number(NetworkColumn.FIELD_AZIMUTH.in(schema)).orElseThrow();
        job.warn(row.place()
                .says(message(
                        "only one point is known,"
                                + " so the azimuth of {0}° from {1} to {2} that the field file records orients"
                                + " the network. It may be an assumed one; to be sure, fix a second point.",
                        Decimals.fixed(degrees, 4), Message.points(station), Message.points(target))));
        List<Observation> all = new ArrayList<>(network.observations());
        all.add(new Observation(
                new Quantity.Azimuth(station, target, true), Math.toRadians(degrees), 0, Unit.DEG, true, row.place()));
        if (isBareMark(target, station, used)) {
            all.add(new Observation(new Quantity.Distance(station, target), MARK_METRES, 0, Unit.M, true, row.place()));
            job.warn(message(
                    "Point {0} only gives {1} a bearing, and is put 1000 m along"
                            + " it. Its coordinates mean nothing else.",
                    Message.points(target), station));
        }
        return network.withObservations(all);
    }

    /** The observed points whose positions are fixed, weighted or observed. */
    private static Set<String> control(Network network, List<Observation> used) {
        Set<String> observed =
                used.stream().flatMap(one -> one.quantity().points().stream()).collect(Collectors.toSet());
        return Stream.concat(
                        network.points().stream()
                                .filter(point -> point.role().isControl() && point.position() != null)
                                .map(SurveyPoint::id)
                                .filter(observed::contains),
                        used.stream()
                                .filter(one -> one.quantity().type() == ObservationType.COORDINATE)
                                .map(one -> one.quantity().station()))
                .collect(Collectors.toSet());
    }

    private static boolean isBareMark(String target, String station, List<Observation> used) {
        return used.stream()
                .map(Observation::quantity)
                .filter(one -> one.points().contains(target))
                .allMatch(one -> one.type().isAngular() && one.station().equals(station));
    }
}
