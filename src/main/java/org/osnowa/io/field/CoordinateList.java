package org.osnowa.io.field;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.UsageException;
import org.osnowa.core.Words;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;
import org.osnowa.io.table.SpreadsheetText;
import org.osnowa.network.Role;

/** Points as an instrument loads them: a name, north, east and the height, with no header. */
public final class CoordinateList {
    public static final List<String> EXTENSIONS = List.of("txt", "csv", "gsi");

    private static final int DECIMALS = 4;

    private static final Pattern LINE = Pattern.compile(
            "\\*11.{21}( 8[123].{21})+ |[^,]+([" + " ,](-?\\d+\\.\\d{4})?){3}|\\S+(" + " -?\\d+\\.\\d{4}){2}");

    private record Point(String id, OptionalDouble north, OptionalDouble east, OptionalDouble height) {}

    private CoordinateList() {}

    /** Throws {@link UsageException} for a name of no such format. */
    public static void check(Path target) {
        if (!EXTENSIONS.contains(FileNames.extension(target))) {
            throw new UsageException(
                    message("{0}: a coordinate list is" + " one of: {1}", target, String.join(", ", EXTENSIONS)));
        }
    }

    /** Of the adjusted points among the layers, or else of the one layer of points. */
    public static List<Path> write(Path target, List<Layer> layers, PendingFiles files, Job job) {
        check(target);
        Layer layer = pointsAmong(layers, target);
        if (SystemUnits.plane(layer.schema().crs()).isEmpty()) {
            throw new DataException(message(
                    "An instrument needs metres or feet east and north." + " Give such a system as {--to-crs}."));
        }
        List<Point> points = points(layer, job);
        CoordinateUnits units = SystemUnits.of(layer.schema().crs());
        String extension = FileNames.extension(target);
        List<String> lines = new ArrayList<>();
        List<String> unplaced = new ArrayList<>();
        for (Point point : points) {
            if (point.north.isEmpty() && (point.height.isEmpty() || extension.equals("txt"))) {
                unplaced.add(point.id);
            } else {
                lines.add(
                        extension.equals("gsi")
                                ? gsi(point, lines.size() + 1, units)
                                : text(point, extension.equals("csv")));
            }
        }
        if (!unplaced.isEmpty()) {
            job.warn(message("The list lacks {0|point|points} {0}, for want of a position.", Message.points(unplaced)));
        }
        requireList(target, files);
        files.write(
                target,
                temporary -> Files.writeString(
                        temporary, lines.stream().map(line -> line + "\r\n").collect(joining())));
        return List.of(target);
    }

    /** These names are those of field files too, and a day's readings cannot be made again. */
    private static void requireList(Path target, PendingFiles files) {
        try {
            if (Files.isRegularFile(target)
                    && !files.guard().isInput(target)
                    && !new String(Limits.bytesOf(target), ISO_8859_1).lines().allMatch(LINE.asMatchPredicate())) {
                throw new DataException(message(
                        "{0} is no coordinate list, and may hold readings that would be lost. Choose another name.",
                        target));
            }
        } catch (IOException problem) {
            throw FileProblem.reading(target, problem);
        }
    }

    private static Layer pointsAmong(List<Layer> layers, Path target) {
        List<Layer> named = layers.stream()
                .filter(layer -> NetworkColumn.ID.isIn(layer.schema())
                        && (layer.schema().geometry() == null
                                ? NetworkColumn.NORTH.isIn(layer.schema())
                                        || (NetworkColumn.HEIGHT.isIn(layer.schema())
                                                && !layer.schema().has("x"))
                                : layer.schema().geometry().kind() == GeometryKind.POINT))
                .toList();
        return named.stream()
                .filter(layer -> named.size() == 1 || layer.name().equals("adjusted_points"))
                .findFirst()
                .orElseThrow(() -> new DataException(message(
                        "{0} takes one layer of points with the column id."
                                + " Choose it with {--layers}, or name its columns with {--map}.",
                        target)));
    }

    private static List<Point> points(Layer layer, Job job) {
        Schema schema = layer.schema();
        int relative = schema.indexOf("h_relative");
        List<String> unlevelled = new ArrayList<>();
        List<String> rough = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        for (Row row : layer.rows()) {
            String id = row.name(NetworkColumn.ID.in(schema));
            Optional<Position> drawn = Optional.ofNullable(row.geometry())
                    .map(Geometry::getCoordinate)
                    .map(Shapes::position);
            boolean inColumns = NetworkColumn.NORTH.isIn(schema) || drawn.isEmpty();
            boolean arbitrary = Boolean.TRUE.equals(row.value(relative));
            points.add(new Point(
                    id,
                    inColumns
                            ? row.number(NetworkColumn.NORTH.in(schema))
                            : OptionalDouble.of(drawn.get().north()),
                    inColumns
                            ? row.number(NetworkColumn.EAST.in(schema))
                            : OptionalDouble.of(drawn.get().east()),
                    arbitrary ? OptionalDouble.empty() : row.number(NetworkColumn.HEIGHT.in(schema))));
            if (arbitrary) {
                unlevelled.add(id);
            }
            if (isRough(row, schema)) {
                rough.add(id);
            }
        }
        if (!unlevelled.isEmpty()) {
            job.warn(message(
                    "The heights of {0|point|points} {0} are only relative," + " and are left out of the list.",
                    Message.points(unlevelled)));
        }
        if (!rough.isEmpty()) {
            job.warn(message(
                    "The list has coordinates of {0|point|points} {0}" + " that are neither fixed nor adjusted.",
                    Message.points(rough)));
        }
        return points;
    }

    /** A result gives a deviation to every coordinate that is fixed or adjusted. */
    private static boolean isRough(Row row, Schema schema) {
        Predicate<NetworkColumn> filled = column -> row.value(column.in(schema)) != null;
        return schema.has("ell_a")
                ? (filled.test(NetworkColumn.NORTH) && !filled.test(NetworkColumn.SD_NORTH))
                        || (filled.test(NetworkColumn.HEIGHT) && !filled.test(NetworkColumn.SD_HEIGHT))
                : row.text(NetworkColumn.ROLE.in(schema)).equalsIgnoreCase(Words.keyword(Role.FREE))
                        && (row.geometry() != null || filled.test(NetworkColumn.NORTH));
    }

    private static String text(Point point, boolean commas) {
        if (point.id.matches(commas ? "(?s).*[,\"\\p{Cntrl}\\v].*" : "(?s).*[\\s\\p{Cntrl}\\v].*")) {
            throw unfit(point);
        }
        return Stream.concat(
                        Stream.of(SpreadsheetText.guarded(point.id)),
                        Stream.of(point.north, point.east, point.height)
                                .map(value -> value.isEmpty() ? "" : Decimals.fixed(value.getAsDouble(), DECIMALS)))
                .collect(joining(commas ? "," : " "))
                .strip();
    }

    /** GSI-16. A name's leading zeros could not be told from its padding. */
    private static String gsi(Point point, int number, CoordinateUnits units) {
        if (!point.id.matches("0|[!-~&&[^0]][ -~]{0,15}")) {
            throw unfit(point);
        }
        return String.format(
                        Locale.ROOT, "*11%04d+%s%s ", number % 10_000, "0".repeat(16 - point.id.length()), point.id)
                + word(81, point.east, units.plane())
                + word(82, point.north, units.plane())
                + word(83, point.height, units.height());
    }

    private static String word(int index, OptionalDouble value, Unit unit) {
        return value.isEmpty()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "%d..1%d%+017d ",
                        index,
                        unit == Unit.M ? 6 : 7,
                        Math.round(value.getAsDouble() * 1e4));
    }

    private static DataException unfit(Point point) {
        return new DataException(message(
                "The name '{0}' does not fit this list: text takes no spaces, CSV no"
                        + " commas, and GSI up to 16 plain letters and digits that do not begin with 0.",
                point.id));
    }
}
