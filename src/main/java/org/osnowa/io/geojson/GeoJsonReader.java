package org.osnowa.io.geojson;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.Account;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.crs.Crs;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.TextEncoding;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;

/** Reads a collection of features, one feature or a bare geometry; and the member {@code crs} of older files. */
final class GeoJsonReader {
    /** Each collection within a collection takes two levels. */
    private static final int DEEPEST = 2 * Limits.DEEPEST + 10;

    private static final Set<String> MEMBERS = Set.of(
            "type", "id", "geometry", "properties", "bbox", "features", "crs", "name", "coordinates", "geometries");

    private final Map<String, Integer> foreign = new TreeMap<>();
    private final Path file;
    private final Job job;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private long measured;

    GeoJsonReader(Path file, Job job) {
        this.file = file;
        this.job = job;
    }

    Layer read(@Nullable Charset charset) {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                .build();
        try {
            byte[] bytes = Limits.bytesOf(file);
            String text = new String(bytes, charset != null ? charset : TextEncoding.of(bytes, file, job));
            try (JsonParser parser = factory.createParser(text.startsWith("\ufeff") ? text.substring(1) : text)) {
                return layer(head(parser));
            }
        } catch (StreamConstraintsException tooDeep) {
            throw FileProblem.reading(file, new IOException(tr("it is nested more than {0} deep", DEEPEST), tooDeep));
        } catch (JsonProcessingException problem) {
            throw new DataException(
                    new Place(
                                    file.toString(),
                                    later("line"),
                                    problem.getLocation() == null
                                            ? 1
                                            : problem.getLocation().getLineNr())
                            .says(message("this is not JSON: {0}", problem.getOriginalMessage())),
                    problem);
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    /** The top object without its features, which become rows one by one. */
    private Json head(JsonParser parser) throws IOException {
        Map<String, Json> members = new HashMap<>();
        if (parser.nextToken() == JsonToken.START_OBJECT) {
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        add(Json.read(parser));
                    }
                } else {
                    members.put(name, Json.read(parser));
                }
            }
        }
        Json head = new Json.Members(members);
        if (head.get("type").text().equals("Feature")) {
            add(head);
        } else if (members.containsKey("coordinates") || members.containsKey("geometries")) {
            add(new Json.Members(Map.of("geometry", head)));
        } else if (!head.get("type").text().equals("FeatureCollection")) {
            throw new DataException(message("{0} is not GeoJSON: it holds no features.", file));
        }
        if (parser.nextToken() != null) {
            throw new DataException(message("{0} holds several JSON texts, and not one collection of features.", file));
        }
        return head;
    }

    private void add(Json feature) {
        job.stopIfCancelled();
        Place place = new Place(file.toString(), later("feature"), rows.size() + 1);
        Map<String, Json> properties = new LinkedHashMap<>();
        Json id = feature.get("id");
        if (id.cell() != null) {
            properties.put("id", id);
        }
        if (feature.get("properties") instanceof Json.Members own) {
            own.members()
                    .forEach((name, value) -> properties.merge(
                            name, value, (ofFeature, given) -> given.cell() == null ? ofFeature : given));
        }
        if (id.cell() != null && !requireNonNull(properties.get("id")).text().equals(id.text())) {
            properties.putIfAbsent("feature_id", id);
        }
        countForeign(feature);
        properties.keySet().forEach(name -> columns.putIfAbsent(name, columns.size()));
        Limits.requireColumns(columns.size(), file.toString());
        @Nullable Object[] values = new Object[columns.size()];
        properties.forEach((name, value) -> values[requireNonNull(columns.get(name))] = value.cell());
        try {
            Json shape = feature.get("geometry");
            rows.add(new Row(
                    place, shape.equals(new Json.Single(null)) ? null : geometry(shape), Arrays.asList(values)));
        } catch (IllegalArgumentException problem) {
            throw new DataException(
                    place.says(message("its geometry cannot be read: {0}", problem.getMessage())), problem);
        }
    }

    private void countForeign(Json object) {
        if (object instanceof Json.Members all) {
            all.members().keySet().stream()
                    .filter(name -> !MEMBERS.contains(name))
                    .forEach(name -> foreign.merge(name, 1, Integer::sum));
        }
    }

    private Layer layer(Json head) {
        if (!head.get("type").text().equals("Feature")) {
            countForeign(head);
        }
        foreign.forEach((name, count) -> job.account().add(file, message("the member '{0}'", name), count));
        if (measured > 0) {
            job.account().add(file, message("the numbers of a position beyond its third"), measured);
        }
        List<ColumnType> types =
                IntStream.range(0, columns.size()).mapToObj(this::typeOf).toList();
        Set<String> taken = new HashSet<>();
        List<Column> all = columns.entrySet().stream()
                .map(column -> new Column(Column.unusedName(column.getKey(), taken), types.get(column.getValue())))
                .toList();
        List<Row> typed = rows.stream()
                .map(row -> {
                    @Nullable Object[] values = new Object[all.size()];
                    Arrays.setAll(values, k -> as(types.get(k), cell(row, k)));
                    return new Row(row.place(), row.geometry(), Arrays.asList(values));
                })
                .toList();
        boolean placed = rows.stream().anyMatch(row -> row.geometry() != null);
        Layer layer = new Layer(
                new Schema(FileNames.stem(file), all, placed ? GeometrySpec.fitting(typed) : null, null), typed);
        return placed ? layer.in(system(head, layer.bounds())) : layer;
    }

    private @Nullable Crs system(Json head, Envelope bounds) {
        Json stated = head.get("crs").get("properties");
        // Before 2008 a system was given by its code or its URN, and until 2016 it could be a link.
        String named = Stream.of(
                        stated.get("name").text(),
                        stated.get("code").text(),
                        stated.get("urn").text(),
                        stated.get("href").text().replaceFirst("(?i)^.*epsg/(0/)?(\\d+).*", "$2"))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        if (named.isEmpty() && !head.get("crs").equals(new Json.Single(null))) {
            Account.warn(
                    job,
                    file,
                    1,
                    message("The member crs of {0} names no system that Osnowa can read, and is passed over.", file));
        }
        if (!named.isEmpty() && !named.endsWith("CRS84")) {
            try {
                return Crs.parse(named.replaceFirst("(?i)^.*EPSG\\W.*?(\\d+)$", "EPSG:$1"));
            } catch (IllegalArgumentException unknown) {
                throw new DataException(
                        message("The coordinate system of {0} cannot be used: {1}.", file, unknown.getMessage()),
                        unknown);
            }
        }
        if (bounds.isNull() || new Envelope(-360, 360, -90, 90).covers(bounds)) {
            return GeoJsonFormat.system();
        }
        job.warn(message("{0} names no coordinate system, and its numbers are no degrees; give {--crs}.", file));
        return null;
    }

    private static @Nullable Object cell(Row row, int column) {
        return column < row.values().size() ? row.value(column) : null;
    }

    private ColumnType typeOf(int column) {
        Set<Class<?>> kinds = rows.stream()
                .map(row -> cell(row, column))
                .filter(Objects::nonNull)
                .map(Object::getClass)
                .collect(Collectors.toSet());
        return kinds.equals(Set.of(Long.class))
                ? ColumnType.INTEGER
                : kinds.equals(Set.of(Boolean.class))
                        ? ColumnType.BOOLEAN
                        : !kinds.isEmpty() && Set.of(Long.class, Double.class).containsAll(kinds)
                                ? ColumnType.REAL
                                : ColumnType.TEXT;
    }

    private static @Nullable Object as(ColumnType type, @Nullable Object value) {
        if (value instanceof Number number && type == ColumnType.REAL) {
            return Double.isFinite(number.doubleValue()) ? number.doubleValue() : null;
        }
        return value != null && type == ColumnType.TEXT ? Row.asText(value) : value;
    }

    private Geometry geometry(Json shape) {
        Json coordinates = shape.get("coordinates");
        Stream<Json> parts = coordinates.list().stream();
        return switch (shape.get("type").text()) {
            case "Point" -> point(coordinates);
            case "LineString" -> line(coordinates);
            case "Polygon" -> polygon(coordinates);
            case "MultiPoint" ->
                Shapes.FACTORY.createMultiPoint(parts.map(this::point).toArray(Point[]::new));
            case "MultiLineString" ->
                Shapes.FACTORY.createMultiLineString(parts.map(this::line).toArray(LineString[]::new));
            case "MultiPolygon" ->
                Shapes.FACTORY.createMultiPolygon(parts.map(this::polygon).toArray(Polygon[]::new));
            case "GeometryCollection" ->
                Shapes.FACTORY.createGeometryCollection(shape.get("geometries").list().stream()
                        .map(this::geometry)
                        .toArray(Geometry[]::new));
            default ->
                throw new IllegalArgumentException(
                        tr("'{0}' is no kind of geometry", shape.get("type").text()));
        };
    }

    private Point point(Json position) {
        return position.list().isEmpty()
                ? Shapes.FACTORY.createPoint()
                : Shapes.FACTORY.createPoint(coordinate(position));
    }

    private LineString line(Json positions) {
        return Shapes.FACTORY.createLineString(
                positions.list().stream().map(this::coordinate).toArray(Coordinate[]::new));
    }

    private Polygon polygon(Json outlines) {
        LinearRing[] rings = outlines.list().stream()
                .map(ring -> Shapes.FACTORY.createLinearRing(line(ring).getCoordinates()))
                .toArray(LinearRing[]::new);
        return rings.length == 0
                ? Shapes.FACTORY.createPolygon()
                : Shapes.FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    private Coordinate coordinate(Json position) {
        double[] numbers = position.list().stream()
                .mapToDouble(item -> item.cell() instanceof Number number ? number.doubleValue() : Double.NaN)
                .toArray();
        if (numbers.length < 2 || !Double.isFinite(numbers[0] + numbers[1])) {
            throw new IllegalArgumentException(tr("{0} is not a pair of numbers", position.text()));
        }
        measured += numbers.length > 3 ? 1 : 0;
        return new Coordinate(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : Double.NaN);
    }
}
