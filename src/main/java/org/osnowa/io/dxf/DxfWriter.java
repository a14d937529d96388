package org.osnowa.io.dxf;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;

/** Writes release 12, which every program reads. Each layer keeps its name, and its labels get a layer of their own. */
final class DxfWriter {
    private static final List<String> LABEL_COLUMNS = List.of("id", "name", "text", "label");

    /** AutoCAD's numbers for black, blue, red, green, magenta, cyan and brown. */
    private static final List<Integer> COLOURS = List.of(7, 5, 1, 3, 6, 4, 34);

    private final Writer out;
    private final CharsetEncoder codePage;
    private final double textHeight;

    private DxfWriter(Writer out, Charset codePage, Envelope bounds) {
        this.codePage = codePage.newEncoder();
        this.out = out;
        textHeight = bounds.getDiameter() > 0 ? Decimals.roundDownToNice(bounds.getDiameter() / 150) : 1;
    }

    static void write(Path file, List<Layer> layers, Job job) throws IOException {
        Envelope bounds = new Envelope();
        // The frames of sheets are far larger than a network that lies on them.
        Envelope lettered = new Envelope();
        for (Layer layer : layers) {
            bounds.expandToInclude(layer.bounds());
            if (requireNonNull(layer.schema().geometry()).kind() == GeometryKind.POINT) {
                lettered.expandToInclude(layer.bounds());
            }
        }
        Charset codePage = codePageFor(layers);
        try (Writer out = Files.newBufferedWriter(file, codePage)) {
            DxfWriter dxf = new DxfWriter(out, codePage, lettered.isNull() ? bounds : lettered);
            dxf.head(layers, bounds);
            dxf.groups(0, "SECTION", 2, "ENTITIES");
            for (Layer layer : layers) {
                job.stage(tr("Writing {0}", layer.name()));
                for (Row row : layer.readAhead()) {
                    job.stopIfCancelled();
                    dxf.feature(layer.schema(), row);
                }
            }
            dxf.groups(0, "ENDSEC", 0, "EOF");
        }
    }

    /** The one that has the most of the labels' letters. GDAL reads a text's escapes as they stand. */
    private static Charset codePageFor(List<Layer> layers) {
        BitSet letters = new BitSet();
        for (Layer layer : layers) {
            int label = labelColumn(layer.schema());
            layer.rows()
                    .forEach(row -> (row.text(label) + layerOf(layer.schema(), row))
                            .chars()
                            .forEach(letters::set));
        }
        return Stream.of(1252, 1250, 1251, 1257, 1253, 1254)
                .map(number -> Charset.forName("windows-" + number))
                .max(Comparator.comparingLong(page -> letters.stream()
                        .filter(letter -> page.newEncoder().canEncode((char) letter))
                        .count()))
                .orElseThrow();
    }

    private void head(List<Layer> layers, Envelope bounds) throws IOException {
        groups(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009");
        groups(9, "$DWGCODEPAGE", 3, codePage.charset().name().replace("windows-", "ANSI_"));
        groups(
                9,
                "$EXTMIN",
                10,
                bounds.getMinX(),
                20,
                bounds.getMinY(),
                9,
                "$EXTMAX",
                10,
                bounds.getMaxX(),
                20,
                bounds.getMaxY());
        groups(9, "$PDMODE", 70, 32, 9, "$PDSIZE", 40, textHeight / 2, 0, "ENDSEC");
        List<String> names = layers.stream()
                .flatMap(layer -> (layer.schema().has("layer")
                                ? layer.rows().stream().map(row -> layerOf(layer.schema(), row))
                                : Stream.of(cadName(layer.name())))
                        .flatMap(name -> labelColumn(layer.schema()) == Schema.ABSENT
                                ? Stream.of(name)
                                : Stream.of(name, labelLayer(layer.schema(), name))))
                .distinct()
                .toList();
        groups(0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1);
        groups(0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0.0, 0, "ENDTAB");
        groups(0, "TABLE", 2, "LAYER", 70, names.size());
        for (int k = 0; k < names.size(); k++) {
            groups(0, "LAYER", 2, names.get(k), 70, 0, 62, COLOURS.get(k % COLOURS.size()), 6, "CONTINUOUS");
        }
        groups(0, "ENDTAB", 0, "ENDSEC");
    }

    /** Points are labelled, and of other shapes those that have a name, such as sheets. */
    private static int labelColumn(Schema schema) {
        boolean points = requireNonNull(schema.geometry()).kind() == GeometryKind.POINT;
        return LABEL_COLUMNS.stream()
                .filter(column -> schema.has(column) && (points || column.equals("name")))
                .map(schema::indexOf)
                .findFirst()
                .orElse(Schema.ABSENT);
    }

    /** What was read from a drawing goes back on its own layer. */
    private static String layerOf(Schema schema, Row row) {
        String own = row.text(schema.indexOf("layer"));
        return cadName(own.isEmpty() ? schema.name() : own);
    }

    private static boolean holdsTexts(Schema schema) {
        return schema.columnNames().equals(List.of("layer", "text"));
    }

    private static String labelLayer(Schema schema, String layer) {
        return holdsTexts(schema) ? layer : layer + "_labels";
    }

    private static String cadName(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}$_-]", "_");
    }

    private void feature(Schema schema, Row row) throws IOException {
        Geometry geometry = row.geometry();
        if (geometry == null || geometry.isEmpty()) {
            return;
        }
        String layer = layerOf(schema, row);
        if (!holdsTexts(schema)) {
            shape(geometry, layer, row.value(NetworkColumn.HEIGHT.in(schema)) instanceof Double height ? height : 0);
        }
        String label = row.text(labelColumn(schema));
        if (!label.isEmpty()) {
            Coordinate at = geometry.getInteriorPoint().getCoordinate();
            boolean area = geometry.getDimension() == 2;
            groups(0, "TEXT", 8, labelLayer(schema, layer), 10, at.x, 20, at.y, 30, 0.0, 1, label);
            groups(
                    40,
                    area
                            ? Decimals.roundDownToNice(
                                    geometry.getEnvelopeInternal().getDiameter() / 30)
                            : textHeight);
            if (area) {
                groups(72, 1, 11, at.x, 21, at.y, 31, 0.0);
            }
        }
    }

    private void shape(Geometry geometry, String layer, double height) throws IOException {
        if (geometry instanceof Point point && !point.isEmpty()) {
            groups(0, "POINT", 8, layer);
            place(10, point.getCoordinate(), height);
        } else if (geometry instanceof LineString line) {
            line(line, layer);
        } else if (!geometry.isEmpty()) {
            for (Geometry part : geometry instanceof Polygon polygon ? Shapes.rings(polygon) : Shapes.parts(geometry)) {
                shape(part, layer, height);
            }
        }
    }

    private void line(LineString line, String layer) throws IOException {
        Coordinate[] vertices = line.getCoordinates();
        if (vertices.length == 2) {
            groups(0, "LINE", 8, layer);
            place(10, vertices[0], 0);
            place(11, vertices[1], 0);
        } else if (vertices.length > 2) {
            boolean spatial = !Double.isNaN(vertices[0].getZ());
            groups(
                    0,
                    "POLYLINE",
                    8,
                    layer,
                    66,
                    1,
                    10,
                    0.0,
                    20,
                    0.0,
                    30,
                    0.0,
                    70,
                    (line.isClosed() ? 1 : 0) | (spatial ? 8 : 0));
            for (int k = 0; k < vertices.length - (line.isClosed() ? 1 : 0); k++) {
                groups(0, "VERTEX", 8, layer, 70, spatial ? 32 : 0);
                place(10, vertices[k], 0);
            }
            groups(0, "SEQEND", 8, layer);
        }
    }

    private void place(int code, Coordinate at, double height) throws IOException {
        groups(code, at.x, code + 10, at.y, code + 20, Double.isNaN(at.getZ()) ? height : at.getZ());
    }

    /** Codes and their values in turn. Letters that the code page lacks are escaped. */
    private void groups(Object... parts) throws IOException {
        for (Object part : parts) {
            for (char letter :
                    (part instanceof Double number ? Decimals.shortest(number) : part.toString()).toCharArray()) {
                out.write(
                        letter < ' '
                                ? " "
                                : letter < 127 || (letter > 159 && codePage.canEncode(letter))
                                        ? String.valueOf(letter)
                                        : "\\U+%04X".formatted((int) letter));
            }
            out.write("\r\n");
        }
    }
}
