package org.osnowa.report;

import static java.util.stream.Collectors.joining;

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
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
        for (String name : columns) {
            int index = schema.indexOf(name);
            List<String> cells = Stream.concat(
                            Stream.of(name), rows.stream().map(row -> format.of(name, row.value(index))))
                    .toList();
            if (cells.stream().skip(1).allMatch(String::isEmpty)) {
                continue;
            }
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int i = 0; i < cells.size(); i++) {
                String padding = " ".repeat(width - cells.get(i).length());
                lines.get(i)
                        .append("  ")
                        .append(
                                CellFormat.isNumeric(schema.columns().get(index))
                                        ? padding + cells.get(i)
                                        : cells.get(i) + padding);
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(joining());
    }
}
