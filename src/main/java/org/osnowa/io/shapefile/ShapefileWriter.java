package org.osnowa.io.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.osnowa.core.Message.message;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.LazyList;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.WriteGuard;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerStyle;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.PrjFile;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/** Writes a layer as a set of shapefile parts; one without geometry becomes a bare {@code .dbf}. */
public final class ShapefileWriter {
    /** These say nothing without the shapes and the table. Other programs' indexes would be stale. */
    private static final List<String> MINOR_PARTS =
            List.of("shx", "cpg", "qix", "qpj", "sbn", "sbx", LongFieldNames.EXTENSION);

    private static final List<String> PARTS =
            Stream.concat(Stream.of("shp", "dbf"), MINOR_PARTS.stream()).toList();

    private ShapefileWriter() {}

    /** The style goes beside the layer, where QGIS finds it. */
    public static void write(Path shp, Layer layer, @Nullable LayerStyle style, PendingFiles files, Job job) {
        claimParts(shp, layer.schema().geometry() != null, files.guard());
        PARTS.forEach(part -> files.remove(FileNames.companion(shp, part)));
        if (layer.schema().geometry() == null) {
            PrjFile.removeUnused(shp, files);
        } else {
            ShapeType type = shapeType(layer, layer.schema().geometry());
            if (type.hasZ()
                    && layer.rows().stream()
                            .map(Row::geometry)
                            .anyMatch(shape -> shape != null
                                    && !shape.isEmpty()
                                    && Double.isNaN(shape.getCoordinate().getZ()))) {
                job.warn(message("Some shapes of {0} have no height, and a shapefile gives them 0.", layer.name()));
            }
            ByteArrayOutputStream index = new ByteArrayOutputStream();
            files.write(
                    FileNames.companion(shp, "shp"),
                    temporary -> index.writeBytes(ShpFile.write(temporary, layer.rows(), type)));
            files.write(FileNames.companion(shp, "shx"), temporary -> Files.write(temporary, index.toByteArray()));
            files.write(FileNames.companion(shp, "qix"), temporary -> Files.write(temporary, QixFile.of(layer.rows())));
            PrjFile.write(FileNames.companion(shp, "shp"), layer.schema().crs(), files, job);
        }
        Layer table = layer.schema().columns().isEmpty() ? numbered(layer) : layer;
        List<String> names = LongFieldNames.shorten(shp, table.schema().columnNames(), files, job);
        files.write(FileNames.companion(shp, "dbf"), temporary -> DbfWriter.write(temporary, table, names));
        files.writeText(FileNames.companion(shp, "cpg"), "UTF-8");
        if (style != null) {
            writeStyle(FileNames.companion(shp, "qml"), style.qml(), files, job);
            writeStyle(FileNames.companion(shp, "sld"), style.sld(), files, job);
        }
    }

    /** A shapefile that the user names is replaced whole. One that Osnowa wrote may have got indexes since. */
    private static void claimParts(Path target, boolean hasShapes, WriteGuard guard) {
        Path shp = FileNames.companion(target, "shp");
        Path dbf = FileNames.companion(target, "dbf");
        if (guard.isNamed(target) && target.equals(shp) && Files.exists(shp)) {
            guard.addPart(dbf);
        }
        Path chief = hasShapes ? shp : dbf;
        if (Files.exists(chief) && guard.mayReplace(chief)) {
            MINOR_PARTS.forEach(part -> guard.addPart(FileNames.companion(target, part)));
        }
    }

    /** Takes a shapefile for Osnowa's, unless its folder's list says that it has changed. */
    static void recognise(Path shp, WriteGuard guard) {
        Stream.of("shp", "dbf", "prj").forEach(part -> guard.addEarlierOutput(FileNames.companion(shp, part)));
    }

    static boolean hasStyle(Path shp, LayerStyle style) {
        return holds(FileNames.companion(shp, "qml"), style.qml());
    }

    private static boolean holds(Path file, String text) {
        try {
            return Files.isRegularFile(file) && Arrays.equals(Limits.bytesOf(file), text.getBytes(UTF_8));
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    private static void writeStyle(Path file, String style, PendingFiles files, Job job) {
        if (files.guard().mayReplace(file)) {
            files.writeText(file, style);
        } else if (!holds(file, style)) {
            job.warn(message("{0} is a style of your own, and is left as it is.", file));
        }
    }

    public static void remove(Path shp, PendingFiles files) {
        PARTS.forEach(part -> files.remove(FileNames.companion(shp, part)));
        PrjFile.removeUnused(shp, files);
    }

    /** A DBF needs at least one field. */
    private static Layer numbered(Layer layer) {
        return new Layer(
                new Schema(layer.name(), List.of(new Column("fid", ColumnType.INTEGER)), null, null),
                new LazyList<>(layer.rows().size(), i -> Row.of(null, i + 1L)));
    }

    private static ShapeType shapeType(Layer layer, GeometrySpec declared) {
        Set<Optional<ShapeType.Family>> families = layer.rows().stream()
                .map(Row::geometry)
                .filter(shape -> shape != null && !shape.isEmpty())
                .map(shape -> ShapeType.Family.of(GeometryKind.of(shape.getClass())))
                .collect(Collectors.toSet());
        if (families.contains(Optional.of(ShapeType.Family.MULTIPOINT))) {
            families.remove(Optional.of(ShapeType.Family.POINT));
        }
        if (families.size() > 1 || families.contains(Optional.empty())) {
            throw new DataException(message(
                    "The layer {0} mixes points, lines, polygons or collections, and"
                            + " a shapefile holds one kind. Write a GeoPackage.",
                    layer.name()));
        }
        ShapeType.Family family = families.stream()
                .findFirst()
                .orElse(ShapeType.Family.of(declared.kind()))
                .orElse(ShapeType.Family.POINT);
        return new ShapeType(family, declared.hasZ(), declared.hasM());
    }
}
