package org.osnowa.io.csv;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.core.RecentTexts;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.NetworkColumn;

/** Decides which columns of text are numbers. Nothing is lost by it: {@code 007} and {@code 1.10} may be names. */
final class CsvTypes {
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");

    private CsvTypes() {}

    static ColumnType of(String column, List<String> cells) {
        String name = column.toLowerCase(Locale.ROOT);
        Predicate<Predicate<String>> all = test -> cells.stream().allMatch(cell -> cell.isEmpty() || test.test(cell));
        if (NetworkColumn.named(name)
                .filter(known -> known.kind() == NetworkColumn.Kind.NAME)
                .isPresent()) {
            return ColumnType.TEXT;
        }
        if (NetworkColumn.isNumeric(name)) {
            return all.test(cell -> Decimals.parse(cell).isPresent()) ? ColumnType.REAL : ColumnType.TEXT;
        }
        if (all.test(any -> false)) {
            return ColumnType.TEXT;
        }
        if (all.test(WHOLE.asMatchPredicate())) {
            return ColumnType.INTEGER;
        }
        return all.test(cell -> Decimals.parse(cell).stream()
                        .anyMatch(number -> Decimals.shortest(number).equals(cell)))
                ? ColumnType.REAL
                : ColumnType.TEXT;
    }

    /** A column's values by row. Numbers are kept unboxed, and equal texts mostly once. */
    static IntFunction<@Nullable Object> values(List<String> cells, ColumnType type) {
        if (type == ColumnType.REAL) {
            double[] numbers = cells.stream()
                    .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Decimals.require(cell))
                    .toArray();
            return row -> Double.isNaN(numbers[row]) ? null : numbers[row];
        }
        RecentTexts texts = new RecentTexts();
        @Nullable
        Object[] values = cells.stream()
                .<@Nullable Object>map(cell -> cell.isEmpty()
                        ? null
                        : type == ColumnType.INTEGER ? (Object) Long.parseLong(cell) : texts.shared(cell))
                .toArray();
        return row -> values[row];
    }
}
