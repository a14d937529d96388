package org.osnowa.io.gama;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.xml.Tag;
import org.osnowa.network.Axis;
import org.osnowa.network.ObservationType;

/** Turns a file's clusters of observations into rows of the table of observations. */
final class GkfObservations {
    private static final List<String> TEXTS = List.of(
            "type",
            "station",
            "backsight",
            "target",
            "axis",
            "unit",
            "set",
            "group",
            "cov",
            "extern",
            "face",
            "enabled");
    private static final List<String> NUMBERS = List.of("value", "sd", "ih", "th");

    /**
     * One observed number.
     *
     * @param value in the unit; DMS as text
     * @param sign −1 where it counts the other way in Osnowa than in the file
     */
    private record Reading(
            Tag tag,
            ObservationType type,
            @Nullable Axis axis,
            Object value,
            Unit unit,
            double sign,
            @Nullable Double sd) {}

    private final GkfAxes axes;
    private final double unitDeviation;
    private final List<Row> rows = new ArrayList<>();
    private final List<Reading> readings = new ArrayList<>();
    private final Job job;
    private int clusters;

    GkfObservations(GkfAxes axes, double unitDeviation, Job job) {
        this.job = job;
        this.axes = axes;
        this.unitDeviation = unitDeviation;
    }

    /** The section's attributes hold the default deviations. */
    void add(Tag cluster, Tag section) {
        clusters++;
        List<Reading> readings = cluster.children().stream()
                .filter(tag -> !tag.name().equals("cov-mat"))
                .flatMap(tag -> readings(tag, cluster, section))
                .toList();
        this.readings.addAll(readings);
        List<double[]> band = band(cluster, readings);
        boolean correlated =
                band.stream().anyMatch(row -> Arrays.stream(row).skip(1).anyMatch(covariance -> covariance != 0));
        for (int i = 0; i < readings.size(); i++) {
            Reading reading = readings.get(i);
            Tag tag = reading.tag;
            String station = reading.type == ObservationType.COORDINATE
                    ? tag.required("id")
                    : tag.find("from").or(() -> cluster.find("from")).orElseGet(() -> tag.required("from"));
            boolean raised = reading.type == ObservationType.SLOPE
                    || reading.type == ObservationType.ZENITH
                    || reading.type == ObservationType.VECTOR;
            rows.add(new Row(
                    tag.place(),
                    null,
                    Arrays.asList(
                            Words.keyword(reading.type),
                            station,
                            reading.type == ObservationType.ANGLE ? tag.required("bs") : null,
                            reading.type == ObservationType.COORDINATE
                                    ? null
                                    : tag.required(reading.type == ObservationType.ANGLE ? "fs" : "to"),
                            reading.axis == null ? null : Words.keyword(reading.axis),
                            Words.keyword(reading.unit),
                            reading.type == ObservationType.DIRECTION ? Integer.toString(clusters) : null,
                            correlated ? Integer.toString(clusters) : null,
                            correlated ? covariances(band.get(i), readings, i) : null,
                            tag.find("extern").or(() -> cluster.find("extern")).orElse(null),
                            null,
                            null,
                            reading.value,
                            band.isEmpty() ? reading.sd : Double.valueOf(Math.sqrt(band.get(i)[0])),
                            raised
                                    ? tag.findNumber("from_dh")
                                            .or(() -> cluster.findNumber("from_dh"))
                                            .orElse(null)
                                    : null,
                            raised ? tag.findNumber("to_dh").orElse(null) : null)));
        }
    }

    Set<String> observedPoints() {
        Set<String> observed = new HashSet<>();
        rows.forEach(row -> observed.addAll(pointsOf(row)));
        return observed;
    }

    private static List<String> pointsOf(Row row) {
        return List.of(row.text(1), row.text(2), row.text(3));
    }

    /** Gama takes every direction as it stands, whatever face the zenith angles are in. */
    private void markFaces() {
        boolean twoFaces = readings.stream()
                .anyMatch(reading -> reading.type == ObservationType.ZENITH
                        && reading.unit.parse(Row.asText(reading.value)) > Math.PI);
        IntStream.range(0, rows.size())
                .filter(i -> twoFaces && readings.get(i).type == ObservationType.DIRECTION)
                .forEach(i -> rows.get(i).values().set(TEXTS.indexOf("face"), "1"));
    }

    /** As Gama leaves out what needs a coordinate that is neither fixed nor adjusted. */
    private void disableWithout(BiPredicate<String, Axis> lacksRole) {
        Set<String> wanting = new LinkedHashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            Reading reading = readings.get(i);
            Row row = rows.get(i);
            boolean level = reading.type == ObservationType.DH || reading.axis == Axis.HEIGHT;
            for (String id : pointsOf(row)) {
                if ((!level && lacksRole.test(id, Axis.NORTH))
                        || ((level || reading.type.isSpatial()) && lacksRole.test(id, Axis.HEIGHT))) {
                    row.values().set(TEXTS.indexOf("enabled"), "false");
                    wanting.add(id);
                }
            }
        }
        if (!wanting.isEmpty()) {
            job.warn(message(
                    "Observations are left out that need a position or a height for which"
                            + " {0|point|points} {0} {0|has|have} neither fix nor adj.",
                    wanting));
        }
    }

    /** In the usual order of columns, without the optional ones that are empty. */
    Layer layer(BiPredicate<String, Axis> lacksRole) {
        markFaces();
        disableWithout(lacksRole);
        List<String> all = Stream.concat(TEXTS.stream(), NUMBERS.stream()).toList();
        int[] kept = Stream.of(
                        "type",
                        "station",
                        "backsight",
                        "target",
                        "axis",
                        "value",
                        "unit",
                        "sd",
                        "set",
                        "ih",
                        "th",
                        "group",
                        "cov",
                        "extern",
                        "face",
                        "enabled")
                .mapToInt(all::indexOf)
                .filter(i -> Set.of("type", "station", "target", "value").contains(all.get(i))
                        || rows.stream().anyMatch(row -> row.value(i) != null))
                .toArray();
        List<Column> columns = Arrays.stream(kept)
                .mapToObj(i -> new Column(
                        all.get(i),
                        i < TEXTS.size() || rows.stream().anyMatch(row -> row.value(i) instanceof String)
                                ? ColumnType.TEXT
                                : ColumnType.REAL))
                .toList();
        return new Layer(
                new Schema("observations", columns, null, null),
                rows.stream()
                        .map(row -> {
                            @Nullable Object[] values = new Object[kept.length];
                            Arrays.setAll(
                                    values,
                                    k -> row.value(kept[k]) != null
                                                    && columns.get(k).type() == ColumnType.TEXT
                                            ? row.text(kept[k])
                                            : row.value(kept[k]));
                            return new Row(row.place(), null, Arrays.asList(values));
                        })
                        .toList());
    }

    private Stream<Reading> readings(Tag tag, Tag cluster, Tag section) {
        return switch (cluster.name() + "/" + tag.name()) {
            case "obs/direction" ->
                Stream.of(angle(tag, ObservationType.DIRECTION, section.findNumber("direction-stdev")));
            case "obs/angle" -> Stream.of(angle(tag, ObservationType.ANGLE, section.findNumber("angle-stdev")));
            case "obs/azimuth" -> Stream.of(angle(tag, ObservationType.AZIMUTH, section.findNumber("azimuth-stdev")));
            case "obs/z-angle" ->
                Stream.of(angle(tag, ObservationType.ZENITH, section.findNumber("zenith-angle-stdev")));
            case "obs/distance" -> Stream.of(length(tag, ObservationType.DISTANCE, distanceDeviation(tag, section)));
            case "obs/s-distance" -> Stream.of(length(tag, ObservationType.SLOPE, distanceDeviation(tag, section)));
            case "obs/dh", "height-differences/dh" ->
                Stream.of(length(
                        tag,
                        ObservationType.DH,
                        tag.findNumber("dist").map(kilometres -> unitDeviation * Math.sqrt(kilometres))));
            case "vectors/vec" ->
                Stream.of('x', 'y', 'z').map(name -> component(tag, ObservationType.VECTOR, "d" + name, name));
            case "coordinates/point" ->
                Stream.of('x', 'y', 'z')
                        .filter(name -> tag.find(name.toString()).isPresent())
                        .map(name -> component(tag, ObservationType.COORDINATE, name.toString(), name));
            default -> throw tag.unexpectedIn(cluster);
        };
    }

    private Reading angle(Tag tag, ObservationType type, Optional<Double> usualSd) {
        String text = tag.required("val");
        double sign = axes.clockwise() || type == ObservationType.ZENITH ? 1 : -1;
        if (!Dms.matches(text)) {
            return new Reading(
                    tag, type, null, withinCircle(sign * tag.number("val")), Unit.GON, sign, deviation(tag, usualSd));
        }
        try {
            double degrees = Dms.parse(text);
            String value = sign > 0 && degrees >= 0 && degrees <= 360
                    ? text
                    : Dms.format(Math.toDegrees(Angles.positive(Math.toRadians(sign * degrees))), 7);
            return new Reading(tag, type, null, value, Unit.DMS, sign, deviation(tag, usualSd));
        } catch (IllegalArgumentException malformed) {
            throw new DataException(tag.place().says(message("val {0}", malformed.getMessage())), malformed);
        }
    }

    /** In decimal arithmetic, which keeps the typed digits. */
    private static double withinCircle(double gon) {
        if (gon > 0 && gon < 400) {
            return gon;
        }
        BigDecimal circle = BigDecimal.valueOf(400);
        return BigDecimal.valueOf(gon)
                .remainder(circle)
                .add(circle)
                .remainder(circle)
                .doubleValue();
    }

    private static Reading length(Tag tag, ObservationType type, Optional<Double> usualSd) {
        return new Reading(tag, type, null, tag.number("val"), Unit.M, 1, deviation(tag, usualSd));
    }

    private Reading component(Tag tag, ObservationType type, String attribute, char name) {
        return new Reading(
                tag,
                type,
                axes.axis(name),
                axes.sign(name) * tag.number(attribute) + 0.0,
                Unit.M,
                axes.sign(name),
                null);
    }

    /** A deviation of 0 would become an exact constraint, which the format does not mean by it. */
    private static @Nullable Double deviation(Tag tag, Optional<Double> usual) {
        Double sd = tag.findNumber("stdev").or(() -> usual).orElse(null);
        if (sd != null && !(sd > 0)) {
            throw tag.problem(tr("the standard deviation is not positive"));
        }
        return sd;
    }

    /** a + b · Dᶜ millimetres, for D in kilometres. */
    private static Optional<Double> distanceDeviation(Tag tag, Tag section) {
        return section.find("distance-stdev")
                .map(text -> section.numbers(text, "distance-stdev"))
                .map(terms -> {
                    if (terms.length > 3) {
                        throw section.problem(tr("distance-stdev has more than three numbers"));
                    }
                    return terms[0]
                            + (terms.length > 1 ? terms[1] : 0)
                                    * Math.pow(Math.abs(tag.number("val")) / 1000, terms.length > 2 ? terms[2] : 1);
                });
    }

    /** Empty for a cluster without a matrix. */
    private List<double[]> band(Tag cluster, List<Reading> readings) {
        List<Tag> matrices = cluster.children().stream()
                .filter(tag -> tag.name().equals("cov-mat"))
                .toList();
        if (matrices.size() > 1) {
            throw matrices.get(1).problem(tr("<{0}> has a second <cov-mat>", cluster.name()));
        }
        List<double[]> band = matrices.isEmpty() ? List.of() : band(matrices.get(0), readings.size());
        if (IntStream.range(0, band.size())
                .anyMatch(i -> readings.get(i)
                        .tag
                        .findNumber("stdev")
                        .filter(sd -> Math.abs(sd / Math.sqrt(band.get(i)[0]) - 1) > 0.01)
                        .isPresent())) {
            job.warn(matrices.get(0)
                    .place()
                    .says(message("<cov-mat> differs from the stdev of its observations, and is used instead.")));
        }
        return band;
    }

    /** Each row of the upper band, from the diagonal on. */
    private static List<double[]> band(Tag matrix, int size) {
        if (matrix.number("dim") != size) {
            throw matrix.problem(
                    tr("dim is {0}, but there are {1} {1|observation|observations}", matrix.required("dim"), size));
        }
        int width = 1 + (int) Math.max(0, Math.min(size, matrix.number("band")));
        double[] numbers = matrix.numbers(matrix.text().toString(), "<cov-mat>");
        long needed = IntStream.range(0, size)
                .mapToLong(i -> Math.min(width, size - i))
                .sum();
        if (numbers.length != needed) {
            throw matrix.problem(
                    tr("<cov-mat> has {0} {0|number|numbers}, but its dim and band need {1}", numbers.length, needed));
        }
        List<double[]> band = new ArrayList<>();
        for (int i = 0, at = 0; i < size; at += band.get(i++).length) {
            band.add(Arrays.copyOfRange(numbers, at, at + Math.min(width, size - i)));
            if (numbers[at] <= 0) {
                throw matrix.problem(tr("the variance in row {0} of <cov-mat> is not positive", i + 1));
            }
        }
        return band;
    }

    private static @Nullable String covariances(double[] row, List<Reading> readings, int index) {
        String text = IntStream.range(1, row.length)
                .mapToObj(k -> Decimals.shortest(row[k] * readings.get(index).sign * readings.get(index + k).sign))
                .collect(joining(" "));
        return text.isEmpty() ? null : text;
    }
}
