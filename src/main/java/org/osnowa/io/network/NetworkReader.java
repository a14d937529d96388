package org.osnowa.io.network;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.Adjuster;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Layer;
import org.osnowa.network.Instrument;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;
import org.osnowa.network.SurveyPoint;

/** Makes a network of its two tables. */
public final class NetworkReader {
    private NetworkReader() {}

    public static Network read(
            @Nullable Layer points, @Nullable Layer observations, ObservationDefaults defaults, Job job) {
        ObservationReader.Observations read = observations == null
                ? new ObservationReader.Observations(new ArrayList<>(), List.of(), List.of(), List.of())
                : ObservationReader.read(observations, defaults, geographic(points, job), job);
        List<Observation> all = read.all();
        checkRepeatedTables(all, job);
        Set<String> inHeight = all.stream()
                .filter(observation ->
                        observation.enabled() && observation.quantity().usesHeight())
                .flatMap(observation -> observation.quantity().points().stream())
                .collect(Collectors.toSet());
        PointReader.Points known =
                points == null ? new PointReader.Points(List.of(), List.of()) : PointReader.read(points, inHeight, job);
        all.addAll(known.observed());
        Network network = Network.withNewPoints(known.listed(), all, read.correlations(), defaults.units());
        if (!read.planned().isEmpty()) {
            Map<String, SurveyPoint> byId =
                    network.inMetres().points().stream().collect(Collectors.toMap(SurveyPoint::id, point -> point));
            read.planned()
                    .forEach(i -> all.set(
                            i,
                            withPlannedLength(
                                    all.get(i),
                                    byId,
                                    requireNonNull(read.defaulted().get(i)))));
            network = network.withObservations(all);
        }
        if (network.points().size() > known.listed().size()) {
            warnOfSlips(network.points(), known.listed().size(), job);
        }
        return !all.isEmpty()
                        && (defaults.general().centring() != null
                                || defaults.instruments().stream().anyMatch(any -> any.centring() != null))
                ? withCentring(network, read.defaulted(), job)
                : network;
    }

    /** A point without a position gets the first one's. Few tables ask, so the points are read for it only then. */
    private static Function<String, Optional<Position>> geographic(@Nullable Layer points, Job job) {
        Map<String, Position> placed = new LinkedHashMap<>();
        return id -> {
            Crs crs = points == null ? null : points.schema().crs();
            if (points == null || crs == null) {
                return Optional.empty();
            }
            if (placed.isEmpty()) {
                PointReader.read(points, Set.of(), job.quiet()).listed().stream()
                        .filter(point -> point.position() != null)
                        .forEach(point -> placed.put(point.id(), requireNonNull(point.position())));
            }
            return Optional.ofNullable(placed.get(id))
                    .or(() -> placed.values().stream().findFirst())
                    .map(crs.projection()::toGeographic);
        };
    }

    private static Network withCentring(Network network, List<@Nullable Instrument> defaulted, Job job) {
        Map<String, Position> positions = Adjuster.roughPositions(network.inMetres(), job.quiet());
        List<Observation> all = new ArrayList<>(network.observations());
        for (int i = 0; i < defaulted.size(); i++) {
            Instrument instrument = defaulted.get(i);
            if (instrument != null && instrument.centring() != null) {
                all.set(i, all.get(i).withCentring(instrument.centring().effect(all.get(i), positions)));
            }
        }
        if (all.equals(network.observations())) {
            job.warn(message("{--centring} changes nothing here: it is added only to default"
                    + " deviations of horizontal angles and of distances."));
        }
        return network.withObservations(all);
    }

    /** A plain layer of control, with the roles written in that it has by default. */
    public static Layer withRoles(Layer points, Job job) {
        return PointReader.withRoles(points, job);
    }

    /** So that a change of datum reaches the rows that have only {@code lat} and {@code lon}. */
    public static Layer withDegreesAsGeometry(Layer points) {
        return PointReader.withDegreesAsGeometry(points);
    }

    /** A longitude of the points, where they are given in degrees. */
    public static OptionalDouble anyLongitude(Layer points) {
        return PointReader.anyLongitude(points);
    }

    private static Observation withPlannedLength(
            Observation planned, Map<String, SurveyPoint> points, Instrument instrument) {
        Quantity quantity = planned.quantity();
        List<Position> ends = Stream.of(quantity.station(), quantity.target())
                .map(points::get)
                .filter(Objects::nonNull)
                .map(SurveyPoint::position)
                .filter(Objects::nonNull)
                .toList();
        double sd = instrument
                .deviation(quantity.type())
                .at(ends.size() == 2 ? ends.get(0).distanceTo(ends.get(1)) : 0);
        return planned.withSd(sd);
    }

    /** A table given twice would count twice, and make the result look better than it is. */
    private static void checkRepeatedTables(List<Observation> all, Job job) {
        if (all.isEmpty()
                || all.get(0)
                        .place()
                        .table()
                        .equals(all.get(all.size() - 1).place().table())) {
            return;
        }
        record Reading(Quantity quantity, double value) {}
        Map<Reading, Place> seen = new HashMap<>();
        for (List<Observation> table : all.stream()
                .collect(Collectors.groupingBy(
                        observation -> observation.place().table(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<Observation> repeats = table.stream()
                    .filter(row -> seen.containsKey(new Reading(row.quantity(), row.value())))
                    .toList();
            if (!repeats.isEmpty()) {
                String first = tr(
                        "the {0} repeats {1}",
                        repeats.get(0).describe(),
                        seen.get(new Reading(
                                repeats.get(0).quantity(), repeats.get(0).value())));
                if (repeats.size() == table.size()) {
                    throw new DataException(message(
                            "Every observation of {0} is in another table too: {1}. Leave one of them out.",
                            table.get(0).place().table(), first));
                }
                job.warn(message(
                        "{0} {0|observation|observations} with the same value in two tables would count twice: {1}.",
                        repeats.size(), first));
            }
            table.forEach(row -> seen.putIfAbsent(new Reading(row.quantity(), row.value()), row.place()));
        }
    }

    /** The points from {@code listed} on are known only from the observations. */
    private static void warnOfSlips(List<SurveyPoint> points, int listed, Job job) {
        Map<String, String> byLook = new HashMap<>();
        for (int i = 0; i < points.size(); i++) {
            SurveyPoint point = points.get(i);
            String twin = byLook.putIfAbsent(look(point.id()), point.id());
            if (twin != null && i >= listed) {
                job.warn(point.place()
                        .says(message(
                                "'{0}' is taken as a new point, but looks like a slip for '{1}'.",
                                points(point.id()), points(twin))));
            }
        }
    }

    /** The same for names that differ by case, spaces, leading zeros or letters that look like digits. */
    private static String look(String id) {
        return id.toUpperCase(Locale.ROOT)
                .replace('O', '0')
                .replace('I', '1')
                .replace('L', '1')
                .replace('_', '-')
                .replaceAll("\\s|^#|[.,]0$", "")
                .replaceAll("(?<!\\d)0+(?=\\d)", "");
    }
}
