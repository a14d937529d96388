package org.osnowa.io.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;
import org.osnowa.core.DataException;
import org.osnowa.core.IntList;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.DecimalMarks;
import org.osnowa.io.table.FileNames;
import org.osnowa.io.table.FileProblem;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.PrjFile;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;
import org.osnowa.io.table.TextEncoding;

/**
 * A CSV file as a layer. Its geometry is in a {@code wkt} column, or is the point at {@code north} and {@code east};
 * its coordinate system is in a {@code .prj} beside it.
 */
public final class CsvFile {
    private static final String WKT = "wkt";

    private CsvFile() {}

    /** A null charset is found from the text. */
    public static Layer read(Path file, @Nullable Charset charset, Job job) {
        CsvRecords records = CsvRecords.of(text(file, charset, job), file, job);
        List<Column> columns = new ArrayList<>();
        IntList sources = new IntList();
        int wkt = Schema.ABSENT;
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < records.header().size(); i++) {
            int index = i;
            String name = records.header().get(i);
            if (!name.isEmpty() && !seen.add(name.toLowerCase(Locale.ROOT))) {
                throw new DataException(file + " has two columns named '" + name + "'");
            }
            if (name.equalsIgnoreCase(WKT)) {
                wkt = i;
            } else if (!name.isEmpty()
                    || records.lines().stream()
                            .anyMatch(line -> !line.cell(index).isEmpty())) {
                DecimalMarks.requireOne(name, records.lines(), line -> line.cell(index), CsvRecords.Line::place);
                columns.add(new Column(
                        name.isEmpty() ? "column_" + (i + 1) : name,
                        CsvTypes.of(name, records.lines().stream().map(line -> line.cell(index)))));
                sources.add(i);
            }
        }
        List<Row> rows = new ArrayList<>(records.lines().size());
        for (int index = 0; index < records.lines().size(); index++) {
            // Each line is let go at once, so that a large table is not held twice.
            CsvRecords.Line line = records.lines().set(index, records.lines().get(0));
            @Nullable Object[] values = new Object[columns.size()];
            Arrays.setAll(
                    values,
                    i -> CsvTypes.value(
                            line.cell(sources.get(i)), columns.get(i).type()));
            rows.add(new Row(
                    line.place(),
                    wkt == Schema.ABSENT ? null : geometry(line.cell(wkt), line.place()),
                    Arrays.asList(values)));
        }
        Schema schema = new Schema(
                FileNames.stem(file),
                columns,
                wkt == Schema.ABSENT ? null : GeometrySpec.fitting(rows),
                PrjFile.read(file, job));
        return CoordinateColumns.withGeometry(new Layer(schema, rows));
    }

    /** In UTF-8, with commas and decimal points. */
    public static void write(Path file, Layer given, PendingFiles files) {
        Layer layer = CoordinateColumns.withoutGeometry(given);
        GeometrySpec spec = layer.schema().geometry();
        WKTWriter wkt = new WKTWriter(4);
        files.write(file, temporary -> {
            try (CSVPrinter out = new CSVPrinter(
                    Files.newBufferedWriter(temporary),
                    CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
                Set<String> taken = new HashSet<>(Set.of(WKT));
                out.printRecord(Stream.concat(
                        layer.schema().columnNames().stream().map(name -> Column.unusedName(name, taken)),
                        Stream.of(WKT).filter(name -> spec != null)));
                for (Row row : layer.rows()) {
                    for (Object value : row.values()) {
                        out.print(Row.asText(value));
                    }
                    if (spec != null) {
                        out.print(row.geometry() == null ? "" : wkt.write(row.geometry()));
                    }
                    out.println();
                }
            }
        });
        if (!Files.exists(FileNames.companion(file, "shp"))) {
            PrjFile.write(
                    file,
                    given.schema().geometry() == null ? null : given.schema().crs(),
                    files);
        }
    }

    private static String text(Path file, @Nullable Charset asked, Job job) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            String text = new String(bytes, asked != null ? asked : TextEncoding.of(bytes, file, job));
            if (text.indexOf(0) >= 0) {
                throw new IOException("it is not text");
            }
            return text.substring(text.startsWith("\ufeff") ? 1 : 0, text.length() - (text.endsWith("\u001a") ? 1 : 0));
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    private static @Nullable Geometry geometry(String text, Place place) {
        try {
            return text.isEmpty() ? null : new WKTReader(Shapes.FACTORY).read(text);
        } catch (ParseException | IllegalArgumentException problem) {
            throw new DataException(place.says("the wkt column holds no geometry: " + problem.getMessage()), problem);
        }
    }
}
