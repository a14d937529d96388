package org.osnowa.io.csv;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.osnowa.core.Background;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.LazyList;
import org.osnowa.core.Place;
import org.osnowa.crs.Crs;
import org.osnowa.io.file.Limits;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.DecimalMarks;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;

/** Makes a layer of lines of text. Its geometry is in a {@code wkt} column, or is the point at north and east. */
public final class TextRows {
    static final String WKT = "wkt";

    private TextRows() {}

    /** There is at least one line. Its rows are made when they are read, from columns. */
    public static Layer layer(String name, List<TextLine> all, boolean spaced, @Nullable Crs crs, Job job) {
        Header header = Margins.withSecondRow(Header.among(all, spaced, job), all);
        List<TextLine> body = all.subList(header.firstRow(), Margins.end(all, header.firstRow(), job));
        List<TextLine> lines =
                header.assumed() ? body.stream().map(header::aligned).toList() : body;
        Limits.requireColumns(header.names().size(), all.get(0).place().table());
        lines.forEach(line -> requireFit(line, header.names().size(), spaced && !header.assumed()));
        List<Column> columns = new ArrayList<>();
        List<CompletableFuture<IntFunction<@Nullable Object>>> reading = new ArrayList<>();
        int wkt = Schema.ABSENT;
        Set<String> seen = new HashSet<>();
        boolean commas = !(all instanceof UnquotedLines plain) || plain.mayHoldCommas();
        for (int i = 0; i < header.names().size(); i++) {
            int index = i;
            String column = header.names().get(i);
            if (!column.isEmpty() && !seen.add(column.toLowerCase(Locale.ROOT))) {
                throw new DataException(message(
                        "{0} has two columns named '{1}'", all.get(0).place().table(), column));
            }
            if (column.equalsIgnoreCase(WKT)) {
                wkt = i;
            } else if (!column.isEmpty()
                    || lines.stream().anyMatch(line -> !line.cell(index).isEmpty())) {
                DecimalMarks.requireOne(
                        column, commas ? lines : List.<TextLine>of(), line -> line.cell(index), TextLine::place);
                List<String> cells = LazyList.mapped(lines, line -> line.cell(index));
                ColumnType type = CsvTypes.of(column, cells);
                columns.add(new Column(column.isEmpty() ? "column_" + (i + 1) : column, type));
                reading.add(Background.start(() -> CsvTypes.values(cells, type)));
            }
        }
        List<Row> rows = rows(lines, wkt, reading.stream().map(Background::join).toList());
        return CoordinateColumns.withGeometry(new Layer(
                new Schema(name, columns, wkt == Schema.ABSENT ? null : GeometrySpec.fitting(rows), crs), rows));
    }

    private static List<Row> rows(List<TextLine> lines, int wkt, List<IntFunction<@Nullable Object>> columns) {
        Place any = lines.isEmpty() ? Place.NOWHERE : lines.get(0).place();
        long[] numbers = lines.stream().mapToLong(line -> line.place().number()).toArray();
        List<@Nullable Geometry> shapes = wkt == Schema.ABSENT
                ? Collections.nCopies(numbers.length, null)
                : lines.stream()
                        .<@Nullable Geometry>map(line -> geometry(line.cell(wkt), line.place()))
                        .toList();
        return new LazyList<>(
                numbers.length,
                row -> new Row(
                        new Place(any.table(), any.counted(), numbers[row]),
                        shapes.get(row),
                        new LazyList<>(
                                columns.size(), column -> columns.get(column).apply(row))));
    }

    /**
     * Between spaces a missing value leaves no trace, so only a bare name or a point without its height may be short.
     */
    private static void requireFit(TextLine line, int width, boolean spaced) {
        int size = line.cells().size();
        boolean tooLong = size > width && line.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
        boolean tooShort = spaced
                && size < width
                && size > 1
                && !(width == 4 && size == 3 && line.isNumber(1) && line.isNumber(2));
        if (tooLong || tooShort) {
            throw new DataException(line.place()
                    .says(message(
                            "the row has {0} values but the header has {1} columns. {2}",
                            size,
                            width,
                            tooShort
                                    ? tr("Between spaces, write - for an empty cell.")
                                    : tr("Is there a decimal comma, or a separator in a name?"))));
        }
    }

    private static @Nullable Geometry geometry(String text, Place place) {
        try {
            Limits.requireShallow(text);
            return text.isEmpty() ? null : new WKTReader(Shapes.FACTORY).read(text);
        } catch (ParseException
                | IllegalArgumentException
                | org.locationtech.jts.util.AssertionFailedException problem) {
            throw new DataException(
                    place.says(message("the wkt column holds no geometry: {0}", problem.getMessage())), problem);
        }
    }
}
