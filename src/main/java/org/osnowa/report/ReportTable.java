package org.osnowa.report;

import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.Decimals;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/** A table of the HTML report, as text. Columns that are empty throughout are left out. */
public record ReportTable(String title, String note, List<Cell> header, List<Line> lines) {
    /** A browser copes with about this many rows. */
    private static final int MOST_LINES = 20_000;

    public record Cell(String text, boolean numeric) {}

    /** The style is a CSS class, or empty. */
    public record Line(List<Cell> cells, String style) {}

    record Heading<T>(String title, boolean numeric, Function<T, String> text) {}

    static <T> Heading<T> text(String title, Function<T, String> text) {
        return new Heading<>(title, false, text);
    }

    static <T> Heading<T> figures(String title, Function<T, String> text) {
        return new Heading<>(title, true, text);
    }

    /** What is not a number shows as nothing. */
    static <T> Heading<T> number(String title, int decimals, ToDoubleFunction<T> number) {
        return figures(
                title,
                item -> Double.isFinite(number.applyAsDouble(item))
                        ? Decimals.fixed(number.applyAsDouble(item), decimals)
                        : "");
    }

    /** These columns of a layer's rows, under their headings. */
    static ReportTable of(
            String title, String note, Schema schema, List<Row> rows, List<String> columns, Headings headings) {
        return of(
                title,
                note,
                rows,
                any -> "",
                columns.stream()
                        .filter(schema::has)
                        .map(name -> {
                            int index = schema.indexOf(name);
                            return new Heading<Row>(
                                    headings.title(name),
                                    CellFormat.isNumeric(schema.columns().get(index)),
                                    row -> headings.text(name, row.value(index)));
                        })
                        .toList());
    }

    /** All of a layer's columns, under their own names and with all their digits. */
    public static ReportTable asStored(String title, Layer layer) {
        List<Column> columns = layer.schema().columns();
        return of(
                title,
                "",
                layer.rows(),
                any -> "",
                IntStream.range(0, columns.size())
                        .mapToObj(k -> new Heading<Row>(
                                columns.get(k).name(),
                                CellFormat.isNumeric(columns.get(k)),
                                row -> Row.asText(row.value(k))))
                        .toList());
    }

    /** Aligned for a fixed-width font; empty where it has no rows. */
    public String asText() {
        return lines.isEmpty()
                ? ""
                : "\n" + title + (note.isEmpty() ? "" : ". " + note) + "\n"
                        + TextTable.aligned(IntStream.range(0, header.size())
                                .mapToObj(k -> Stream.concat(
                                                Stream.of(header.get(k)),
                                                lines.stream().map(line -> line.cells.get(k)))
                                        .toList())
                                .toList());
    }

    static <T> ReportTable of(
            String title, String note, List<T> items, Function<T, String> style, List<Heading<T>> headings) {
        List<T> shown = List.copyOf(items.subList(0, Math.min(MOST_LINES, items.size())));
        List<Heading<T>> used = headings.stream()
                .filter(heading -> shown.stream()
                        .anyMatch(item -> !heading.text.apply(item).isEmpty()))
                .toList();
        return new ReportTable(
                title,
                note
                        + (items.size() > MOST_LINES
                                ? " "
                                        + tr(
                                                "These are the first {0} of {1}; the result layers hold them all.",
                                                MOST_LINES, items.size())
                                : ""),
                used.stream()
                        .map(heading -> new Cell(heading.title, heading.numeric))
                        .toList(),
                shown.stream()
                        .map(item -> new Line(
                                used.stream()
                                        .map(heading -> new Cell(heading.text.apply(item), heading.numeric))
                                        .toList(),
                                style.apply(item)))
                        .toList());
    }
}
