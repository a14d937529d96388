package org.osnowa.io.csv;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.WKTWriter;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.TextEncoding;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.PrjFile;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.SpreadsheetText;

/**
 * A CSV file as a layer. Its geometry is in a {@code wkt} column, or is the point at {@code north} and {@code east};
 * its coordinate system is in a {@code .prj} beside it.
 */
public final class CsvFile {

    private CsvFile() {}

    /** A null charset is found from the text. */
    public static Layer read(Path file, @Nullable Charset charset, Job job) {
        DelimitedText text = DelimitedText.of(text(file, charset, job), file, job);
        if (text.lines().isEmpty()) {
            throw new DataException(message("{0} is empty", file));
        }
        return TextRows.layer(FileNames.stem(file), text.lines(), text.spaced(), PrjFile.read(file, job), job);
    }

    /** In UTF-8, with commas and decimal points. Text that a spreadsheet would run gets an apostrophe. */
    public static void write(Path file, Layer given, PendingFiles files, Job job) {
        Layer layer = CoordinateColumns.withoutGeometry(given);
        GeometrySpec spec = layer.schema().geometry();
        WKTWriter wkt = new WKTWriter(4);
        files.write(file, temporary -> {
            try (CSVPrinter out = new CSVPrinter(
                    Files.newBufferedWriter(temporary),
                    CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
                Set<String> taken = new HashSet<>(Set.of(TextRows.WKT));
                out.printRecord(Stream.concat(
                        layer.schema().columnNames().stream()
                                .map(name -> SpreadsheetText.guarded(Column.unusedName(name, taken))),
                        Stream.of(TextRows.WKT).filter(name -> spec != null)));
                for (Row row : layer.rows()) {
                    for (Object value : row.values()) {
                        out.print(SpreadsheetText.guarded(Row.asText(value)));
                    }
                    if (spec != null) {
                        out.print(row.geometry() == null ? "" : wkt.write(row.geometry()));
                    }
                    out.println();
                }
            }
        });
        if (given.schema().geometry() == null) {
            PrjFile.removeUnused(file, files);
        } else {
            PrjFile.write(file, given.schema().crs(), files, job);
        }
    }

    private static String text(Path file, @Nullable Charset asked, Job job) {
        try {
            byte[] bytes = Limits.bytesOf(file);
            String text = new String(bytes, asked != null ? asked : TextEncoding.of(bytes, file, job));
            if (text.indexOf(0) >= 0) {
                throw new IOException(tr("it is not text"));
            }
            return text.substring(text.startsWith("\ufeff") ? 1 : 0, text.length() - (text.endsWith("\u001a") ? 1 : 0));
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }
}
