package org.osnowa.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/** Some columns of a layer, aligned for a fixed-width font. Columns that are empty throughout are left out. */
public final class TextTable {
    private TextTable() {}

    public static String of(Schema schema, List<Row> rows, List<String> columns) {
        return of(schema, rows, columns, CellFormat::of);
    }

    /** Shows a column's value. */
    @FunctionalInterface
    public interface Format {
        String of(String column, @Nullable Object value);
    }

    public static String of(Schema schema, List<Row> rows, List<String> columns, Format format) {
        List<List<ReportTable.Cell>> filled = new ArrayList<>();
        for (String name : columns) {
            int index = schema.indexOf(name);
            List<String> cells =
                    rows.stream().map(row -> format.of(name, row.value(index))).toList();
            if (!cells.stream().allMatch(String::isEmpty)) {
                boolean numeric = CellFormat.isNumeric(schema.columns().get(index));
                filled.add(Stream.concat(Stream.of(name), cells.stream())
                        .map(text -> new ReportTable.Cell(text, numeric))
                        .toList());
            }
        }
        return aligned(filled);
    }

    /** Each column begins with its heading. */
    static String aligned(List<List<ReportTable.Cell>> columns) {
        List<StringBuilder> lines = Stream.generate(StringBuilder::new)
                .limit(columns.isEmpty() ? 0 : columns.get(0).size())
                .toList();
        for (List<ReportTable.Cell> cells : columns) {
            int width =
                    cells.stream().mapToInt(cell -> cell.text().length()).max().orElse(0);
            for (int i = 0; i < cells.size(); i++) {
                String text = cells.get(i).text();
                String padding = " ".repeat(width - text.length());
                lines.get(i).append("  ").append(cells.get(i).numeric() ? padding + text : text + padding);
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(joining());
    }
}
