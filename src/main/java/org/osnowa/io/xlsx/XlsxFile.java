package org.osnowa.io.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Dms;
import org.osnowa.io.csv.TextLine;
import org.osnowa.io.csv.TextRows;
import org.osnowa.io.table.FileProblem;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Limits;
import org.osnowa.io.table.PrjFile;
import org.osnowa.io.table.ZipArchive;

/** Reads each visible worksheet as the table that it would be in a text file. Formulae give their stored values. */
public final class XlsxFile {
    /** Quoted text, escaped letters, colours and currencies say nothing of what a format shows. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]");
    /** A spreadsheet shows 15 digits; those beyond are the noise of its formulae. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private XlsxFile() {}

    public static List<Layer> read(Path file, Job job) {
        Map<String, List<TextLine>> sheets = new LinkedHashMap<>();
        try {
            ZipArchive.copy(
                    file,
                    part -> part.getName().contains("worksheets/")
                            ? new ColumnGuard()
                            : OutputStream.nullOutputStream());
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
                for (Sheet sheet : workbook.getSheets()
                        .filter(any -> any.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()) {
                    sheets.put(sheet.getName(), lines(sheet, file + ", sheet " + sheet.getName(), job));
                }
            }
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        } catch (DataException | CancellationException own) {
            throw own;
        } catch (RuntimeException damage) {
            // The library answers damage with whatever exception comes first.
            throw new DataException(file + " cannot be read: it is damaged, or not an XLSX workbook", damage);
        }
        sheets.values().removeIf(List::isEmpty);
        if (sheets.isEmpty()) {
            throw new DataException(file + " is empty");
        }
        Crs crs = PrjFile.read(file, job);
        return sheets.entrySet().stream()
                .map(sheet -> TextRows.layer(sheet.getKey(), sheet.getValue(), false, crs, job))
                .toList();
    }

    private static List<TextLine> lines(Sheet sheet, String source, Job job) throws IOException {
        List<TextLine> lines = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                job.stopIfCancelled();
                int width = row.getCellCount();
                while (width > 0 && text(row.getCell(width - 1)).isEmpty()) {
                    width--;
                }
                Limits.requireColumns(width, source);
                TextLine line = new TextLine(
                        new Place(source, "row", row.getRowNum()),
                        row.stream().limit(width).map(XlsxFile::text).toList());
                if (width > 0 && !line.isComment(lines.isEmpty())) {
                    lines.add(line);
                }
            });
        }
        return lines;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            String format = LITERALS.matcher(
                            String.valueOf(cell.getDataFormatString()).toLowerCase(Locale.ROOT))
                    .replaceAll("");
            if (format.matches(".*(y|d|mmm).*") && cell.getType() == CellType.NUMBER) {
                return cell.asDate().toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? cell.asDate().toLocalDate().toString()
                        : cell.asDate().toString();
            }
            return format.matches(".*(h|ss).*")
                    ? sexagesimal(number.doubleValue())
                    : Decimals.shortest(number.round(SHOWN_DIGITS).doubleValue());
        }
        // A formula that was never computed must not pass for an empty cell.
        boolean uncomputed = cell.getValue() == null && cell.getFormula() != null;
        return uncomputed
                ? "=" + cell.getFormula() + " (not computed: save the workbook in a spreadsheet)"
                : cell.getType() == CellType.ERROR
                        ? String.valueOf(cell.getRawValue())
                        : TextLine.trimmed(Objects.toString(cell.getValue(), ""));
    }

    /** Degrees are often typed as hours, 51:09:29.7, which a spreadsheet stores as a number of days. */
    private static String sexagesimal(double days) {
        return Dms.format(24 * days, 5).replaceAll("(?<=\\d)-", ":").replaceFirst("\\.?0*$", "");
    }
}
