package org.osnowa.io.geojson;

import static org.osnowa.core.Message.message;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;

/** Writes a feature to a line. Map sheets are also an index map, as OpenIndexMaps defines it. */
final class GeoJsonWriter {
    /** A hundredth of a millimetre on the ground. */
    private static final int DECIMALS = 10;

    private static final List<String> EDGES = List.of("west", "south", "east", "north");

    private GeoJsonWriter() {}

    static Layer inDegrees(Layer layer, Job job) {
        if (layer.schema().crs() == null && layer.rows().stream().anyMatch(row -> row.geometry() != null)) {
            throw new DataException(message(
                    "GeoJSON holds longitude and latitude, but {0} has no coordinate system; give {--crs}.",
                    layer.name()));
        }
        return CoordinateColumns.reprojected(layer, GeoJsonFormat.system(), job);
    }

    static void write(Path file, Layer layer, Job job) throws IOException {
        Schema schema = layer.schema();
        boolean index =
                Stream.concat(EDGES.stream(), Stream.of("name", "series")).allMatch(schema::has)
                        && !schema.has("label");
        try (JsonGenerator json = new JsonFactory().createGenerator(file.toFile(), JsonEncoding.UTF8)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeStringField("name", layer.name());
            json.writeArrayFieldStart("features");
            for (Row row : layer.readAhead()) {
                job.stopIfCancelled();
                json.writeStartObject();
                json.writeStringField("type", "Feature");
                json.writeObjectFieldStart("properties");
                if (index) {
                    json.writeStringField("label", row.text(schema.indexOf("name")));
                }
                for (int k = 0; k < schema.columns().size(); k++) {
                    String name = schema.columns().get(k).name();
                    json.writeObjectField(
                            name, index && EDGES.contains(name) ? edge(row, schema, name) : cell(row.value(k)));
                }
                json.writeEndObject();
                json.writeFieldName("geometry");
                geometry(row.geometry(), json);
                json.writeEndObject();
                json.writeRaw('\n');
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static @Nullable Object cell(@Nullable Object value) {
        return value instanceof Double number && !Double.isFinite(number) ? null : value;
    }

    /** An index map gives its edges in degrees, also where the series counts metres. */
    private static @Nullable Object edge(Row row, Schema schema, String name) {
        Geometry frame = row.geometry();
        if (frame == null
                || EDGES.stream()
                        .allMatch(edge ->
                                Math.abs(row.number(schema.indexOf(edge)).orElse(0)) <= 360)) {
            return row.value(schema.indexOf(name));
        }
        Envelope box = frame.getEnvelopeInternal();
        return Decimals.rounded(
                List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                        .get(EDGES.indexOf(name)),
                DECIMALS);
    }

    private static void geometry(@Nullable Geometry geometry, JsonGenerator json) throws IOException {
        if (geometry == null || geometry.isEmpty()) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeStringField("type", geometry instanceof LineString ? "LineString" : geometry.getGeometryType());
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            json.writeArrayFieldStart("geometries");
            for (Geometry part : Shapes.parts(geometry).stream()
                    .filter(part -> !part.isEmpty())
                    .toList()) {
                geometry(part, json);
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("coordinates");
            coordinates(geometry, json);
        }
        json.writeEndObject();
    }

    private static void coordinates(Geometry geometry, JsonGenerator json) throws IOException {
        if (geometry instanceof Point) {
            position(geometry.getCoordinate(), json);
            return;
        }
        json.writeStartArray();
        if (geometry instanceof LineString line) {
            for (Coordinate vertex : line.getCoordinates()) {
                position(vertex, json);
            }
        } else if (geometry instanceof Polygon polygon) {
            // The shell runs anticlockwise, and holes clockwise.
            List<LinearRing> rings = Shapes.rings(polygon);
            for (int k = 0; k < rings.size(); k++) {
                coordinates(
                        Orientation.isCCW(rings.get(k).getCoordinates()) == (k == 0)
                                ? rings.get(k)
                                : rings.get(k).reverse(),
                        json);
            }
        } else {
            for (Geometry part : Shapes.parts(geometry).stream()
                    .filter(part -> !part.isEmpty())
                    .toList()) {
                coordinates(part, json);
            }
        }
        json.writeEndArray();
    }

    private static void position(Coordinate at, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (double number :
                DoubleStream.of(at.x, at.y, at.getZ()).filter(Double::isFinite).toArray()) {
            json.writeNumber(Decimals.shortest(Decimals.rounded(number, DECIMALS)));
        }
        json.writeEndArray();
    }
}
