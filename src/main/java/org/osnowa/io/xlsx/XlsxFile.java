package org.osnowa.io.xlsx;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.osnowa.core.Account;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.crs.Crs;
import org.osnowa.io.csv.TextLine;
import org.osnowa.io.csv.TextRows;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.ReadableParts;
import org.osnowa.io.file.ZipArchive;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PrjFile;

/** Reads each visible worksheet as the table that it would be in a text file. Formulae give their stored values. */
public final class XlsxFile {

    /** A sheet with some of Osnowa's columns within so many rows may be part of the network, and is never skipped. */
    private static final int HEADER_WITHIN = 30;

    private XlsxFile() {}

    public static List<Layer> read(Path file, Job job) {
        Map<String, List<TextLine>> sheets;
        try {
            ZipArchive.copy(
                    file,
                    part -> part.getName().contains("worksheets/")
                            ? new ColumnGuard()
                            : OutputStream.nullOutputStream());
            sheets = withDates(file, job);
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        } catch (DataException | CancellationException own) {
            throw own;
        } catch (RuntimeException damage) {
            // The library answers damage with whatever exception comes first.
            throw new DataException(
                    message("{0} cannot be read: it is damaged, or not an XLSX workbook", file), damage);
        }
        sheets.values().removeIf(List::isEmpty);
        if (sheets.isEmpty()) {
            throw new DataException(message("{0} is empty", file));
        }
        Crs crs = PrjFile.read(file, job);
        return ReadableParts.read(
                List.copyOf(sheets.entrySet()),
                sheet -> TextRows.layer(sheet.getKey(), sheet.getValue(), false, crs, job),
                sheet -> mayBeOfNetwork(sheet.getValue()),
                job);
    }

    private static boolean mayBeOfNetwork(List<TextLine> lines) {
        return lines.stream().limit(HEADER_WITHIN).anyMatch(line -> ColumnNames.countKnown(line.cells()) > 1);
    }

    /** A workbook that the reader refuses is tried again without its ISO dates. */
    private static Map<String, List<TextLine>> withDates(Path file, Job job) throws IOException {
        try {
            return visibleSheets(file, file, job);
        } catch (IllegalStateException | ExcelReaderException refused) {
            Path copy = Files.createTempFile("osnowa", ".zip");
            try {
                try (OutputStream bytes = Files.newOutputStream(copy)) {
                    Files.copy(file, bytes);
                }
                if (!IsoDates.makeText(copy)) {
                    throw refused;
                }
                return visibleSheets(copy, file, job);
            } finally {
                Files.delete(copy);
            }
        }
    }

    private static Map<String, List<TextLine>> visibleSheets(Path contents, Path file, Job job) throws IOException {
        Map<String, List<TextLine>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(contents.toFile(), new ReadingOptions(true, false))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                String source = tr("{0}, sheet {1}", file, sheet.getName());
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    sheets.put(sheet.getName(), lines(sheet, source, job));
                } else {
                    Account.warn(job, source, 1, message("{0} is hidden, and is not read.", source));
                }
            }
        }
        return sheets;
    }

    private static List<TextLine> lines(Sheet sheet, String source, Job job) throws IOException {
        List<TextLine> lines = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                job.stopIfCancelled();
                int width = row.getCellCount();
                while (width > 0 && CellText.of(row.getCell(width - 1)).isEmpty()) {
                    width--;
                }
                Limits.requireColumns(width, source);
                TextLine line = new TextLine(
                        new Place(source, later("row"), row.getRowNum()),
                        row.stream().limit(width).map(CellText::of).toList());
                if (width > 0 && !line.isComment(lines.isEmpty())) {
                    lines.add(line);
                }
            });
        }
        return lines;
    }
}
