package org.osnowa.io.csv;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.io.csv.CsvRecords.Line;
import org.osnowa.io.table.ColumnType;

/** Decides which columns of text are numbers. Nothing is lost by it: {@code 007} and {@code 1.10} may be names. */
final class CsvTypes {
    private static final Set<String> NAMES = Set.of("id", "station", "target", "backsight", "set", "group", "cov");
    private static final Set<String> MEASURES = Set.of(
            "north",
            "east",
            "height",
            "value",
            "sd",
            "sd_north",
            "sd_east",
            "sd_height",
            "ih",
            "th",
            "lat",
            "lon",
            "d_north",
            "d_east",
            "d_height",
            "cov_ne",
            "cov_nh",
            "cov_eh");
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("-?[1-9]\\d{0,2}([.,])\\d{3}");

    private CsvTypes() {}

    static ColumnType of(String column, Stream<String> cells) {
        String name = column.toLowerCase(Locale.ROOT);
        List<String> filled = cells.filter(cell -> !cell.isEmpty()).toList();
        if (NAMES.contains(name)) {
            return ColumnType.TEXT;
        }
        if (MEASURES.contains(name)) {
            return filled.stream().allMatch(cell -> Decimals.parse(cell).isPresent())
                    ? ColumnType.REAL
                    : ColumnType.TEXT;
        }
        if (!filled.isEmpty() && filled.stream().allMatch(WHOLE.asMatchPredicate())) {
            return ColumnType.INTEGER;
        }
        boolean numbers = !filled.isEmpty()
                && filled.stream()
                        .allMatch(cell -> Decimals.parse(cell).stream()
                                .anyMatch(number -> Decimals.shortest(number).equals(cell)));
        return numbers ? ColumnType.REAL : ColumnType.TEXT;
    }

    static @Nullable Object value(String cell, ColumnType type) {
        if (cell.isEmpty()) {
            return null;
        }
        return type == ColumnType.REAL
                ? (Object) Decimals.require(cell)
                : type == ColumnType.INTEGER ? (Object) Long.parseLong(cell) : cell;
    }

    /** In a column with decimal points, {@code 1,234} may be a thousand and more; and likewise the other way round. */
    static void requireOneDecimalMark(String column, int index, List<Line> lines) {
        if (!MEASURES.contains(column.toLowerCase(Locale.ROOT))
                || lines.stream().noneMatch(line -> line.cell(index).contains(","))) {
            return;
        }
        Set<Character> marks = lines.stream()
                .map(line -> line.cell(index))
                .filter(cell -> Decimals.parse(cell).isPresent()
                        && !THOUSANDS_OR_DECIMALS.matcher(cell).matches())
                .map(cell -> cell.lastIndexOf(',') > cell.lastIndexOf('.') ? ',' : cell.contains(".") ? '.' : ' ')
                .filter(mark -> mark != ' ')
                .collect(Collectors.toSet());
        for (Line line : lines) {
            Matcher doubtful = THOUSANDS_OR_DECIMALS.matcher(line.cell(index));
            if (doubtful.matches() && marks.contains(doubtful.group(1).equals(",") ? '.' : ',')) {
                throw new DataException(line.place()
                        .says(column + " '" + doubtful.group()
                                + "' may have decimals or thousands, since the column mixes points and commas."
                                + " Use one decimal mark, and none for thousands."));
            }
        }
    }
}
