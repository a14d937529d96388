package org.osnowa.edit.table;

import java.util.Comparator;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.report.Headings;

/**
 * Which of a grid's rows are shown, and in what order.
 *
 * @param filter words that must each be in some cell; {@code column=text}, {@code column>number} and {@code
 *     |column|<number} test one
 * @param sortedBy a column's heading; empty for the input's order
 */
public record RowOrder(String filter, String sortedBy, boolean descending) {
    public static final RowOrder NATURAL = new RowOrder("", "", false);

    private static final Pattern TEST = Pattern.compile("([^=<>]+)([=<>])(.*)");

    /** Points by their names; observations as they were taken. */
    public static RowOrder usual(NetworkTable table) {
        return table == NetworkTable.POINTS ? new RowOrder("", NetworkColumn.ID.header(), false) : NATURAL;
    }

    public int[] of(Grid grid) {
        IntStream rows = IntStream.range(0, grid.size());
        for (String word : filter.toLowerCase(Locale.ROOT).split("\\s+", -1)) {
            rows = word.isEmpty() ? rows : rows.filter(test(grid, word));
        }
        int column = column(grid, sortedBy);
        if (column < 0) {
            return rows.toArray();
        }
        record Key(int row, double number, String text) {}
        Comparator<Key> rising = Comparator.comparingDouble(Key::number).thenComparing(Key::text);
        // Empty cells come last either way.
        return rows.mapToObj(row -> {
                    String text = grid.text(row, column);
                    return new Key(
                            row,
                            Decimals.parse(text).orElse(Double.POSITIVE_INFINITY),
                            grid.fields().get(column).numeric() ? text : Words.sortKey(text));
                })
                .sorted(Comparator.comparing((Key key) -> key.text.isEmpty())
                        .thenComparing(descending ? rising.reversed() : rising))
                .mapToInt(Key::row)
                .toArray();
    }

    /** As after a click on the heading: rising, then falling, then unsorted. */
    public RowOrder clicked(String heading) {
        return !heading.equals(sortedBy)
                ? new RowOrder(filter, heading, false)
                : new RowOrder(filter, descending ? "" : heading, !descending);
    }

    public RowOrder filtered(String words) {
        return new RowOrder(words.strip(), sortedBy, descending);
    }

    private static IntPredicate test(Grid grid, String word) {
        Matcher parts = TEST.matcher(word);
        int column = parts.matches() ? column(grid, parts.group(1).replace("|", "")) : -1;
        if (column < 0) {
            return row -> IntStream.range(0, grid.fields().size())
                    .anyMatch(k -> !(grid.fields().get(k).isResult()
                                    && grid.fields().get(k).numeric())
                            && grid.text(row, k).toLowerCase(Locale.ROOT).contains(word));
        }
        String wanted = parts.group(3);
        double bound = Decimals.parse(wanted).orElse(Double.NaN);
        double sign = parts.group(2).equals(">") ? 1 : -1;
        return parts.group(2).equals("=")
                ? row -> grid.text(row, column).equalsIgnoreCase(wanted)
                : row -> {
                    double number = Decimals.parse(grid.text(row, column)).orElse(Double.NaN);
                    return sign * ((word.startsWith("|") ? Math.abs(number) : number) - bound) > 0;
                };
    }

    private static int column(Grid grid, String heading) {
        return IntStream.range(0, grid.fields().size())
                .filter(k -> grid.fields().get(k).heading().equalsIgnoreCase(heading)
                        || Headings.words(grid.fields().get(k).name()).equalsIgnoreCase(heading))
                .findFirst()
                .orElse(-1);
    }
}
