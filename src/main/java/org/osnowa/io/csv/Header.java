package org.osnowa.io.csv;

import static org.osnowa.core.Message.message;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.ID;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osnowa.core.Account;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.NetworkColumn;

/** The names of a table's columns, and the place of its first row among its lines. */
record Header(List<String> names, int firstRow, boolean assumed) {
    static final int SAMPLE_LINES = 30;
    private static final double HIGHEST = 9000;
    /** No coordinate list numbers its points so: that is a coordinate. */
    private static final Pattern COORDINATE = Pattern.compile("-?\\d{4,}[.,]\\d{2,}");

    private static final Pattern DECIMALS = Pattern.compile("-?\\d+[.,]\\d{2,}");

    /** In text that is parted by spaces, a title has as many cells as words. */
    static Header among(List<TextLine> lines, boolean spaced, Job job) {
        List<TextLine> sample = lines.subList(0, Math.min(SAMPLE_LINES, lines.size()));
        if (sample.stream().allMatch(Header::isBenchmark)) {
            List<String> names = sample.get(0).cells().size() == 2
                    ? NetworkColumn.headers(ID, HEIGHT)
                    : List.of(ID.header(), "x", "y", HEIGHT.header());
            job.warn(message(
                    "{0} has no header, so its columns" + " are read as {1}.",
                    lines.get(0).place().table(), names));
            return new Header(names, 0, true);
        }
        OptionalInt known = byKnownNames(sample);
        OptionalInt list = known.isPresent() ? OptionalInt.empty() : listStart(sample, spaced);
        int found = known.orElseGet(() -> list.orElseGet(() -> byWidth(sample)));
        boolean second = list.isEmpty()
                && found > 0
                && Margins.isSecondRow(sample.get(found))
                && sample.get(found - 1).filled() > 1
                && !sample.get(found - 1).cell(0).isEmpty();
        int first = second ? found - 1 : found;
        sample.subList(0, first).stream()
                .filter(line -> line.filled() > 1 && (!spaced || line.hasNumber()))
                .forEach(line -> Account.warn(
                        job,
                        line.place().table(),
                        1,
                        line.place().says(message("skipped as a title above the table."))));
        return list.isPresent()
                ? ofList(lines, first, job)
                : new Header(sample.get(first).cells(), first + 1, false);
    }

    private static OptionalInt byKnownNames(List<TextLine> sample) {
        return IntStream.range(0, sample.size())
                .takeWhile(i -> !isListed(sample.get(i)))
                .filter(i -> !sample.get(i).hasNumber())
                .filter(i -> {
                    int known = ColumnNames.countKnown(sample.get(i).cells());
                    return known >= 3 || (known == 2 && sample.get(i).filled() <= 3);
                })
                .findFirst();
    }

    /** The first line about as wide as the table; but if that holds numbers, it is data under a narrower header. */
    private static int byWidth(List<TextLine> sample) {
        int width = sample.stream().mapToInt(TextLine::filled).max().orElse(0);
        int wide = IntStream.range(0, sample.size())
                .filter(i -> 2 * sample.get(i).filled() > width)
                .findFirst()
                .orElse(0);
        return sample.get(wide).hasNumber() && wide > 0 && sample.get(wide - 1).filled() > 1 ? wide - 1 : wide;
    }

    private static boolean isListed(TextLine line) {
        return (line.isNumber(1) && line.isNumber(2)) || (hasDecimals(line, 2) && hasDecimals(line, 3));
    }

    /** A name and a height, with or without empty cells for the position. */
    private static boolean isBenchmark(TextLine line) {
        int last = line.cells().size() - 1;
        return line.filled() == 2
                && (last == 1 || last == 3)
                && !line.cell(0).matches("|.*\\d[.,]\\d.*")
                && hasDecimals(line, last)
                && Math.abs(Decimals.require(line.cell(last))) < HIGHEST;
    }

    private static boolean hasDecimals(TextLine line, int index) {
        return DECIMALS.matcher(line.cell(index)).matches();
    }

    /** A point of a list that has a code but no height gets an empty cell for the height. */
    TextLine aligned(TextLine line) {
        int height = names.indexOf(HEIGHT.header());
        if (height < 0 || line.isNumber(height) || line.cell(height).isEmpty()) {
            return line;
        }
        List<String> cells = new ArrayList<>(line.cells());
        cells.add(height, "");
        return new TextLine(line.place(), cells);
    }

    /** Where a list of names and coordinates begins that has nothing like a header above it. */
    private static OptionalInt listStart(List<TextLine> sample, boolean spaced) {
        int first = (int) sample.stream().takeWhile(line -> !isListed(line)).count();
        if (first == sample.size()
                || ColumnNames.countKnown(List.of(sample.get(first).cell(0))) > 0) {
            return OptionalInt.empty();
        }
        int width = sample.get(first).filled();
        boolean headed = sample.subList(0, first).stream()
                .anyMatch(line -> spaced ? line.filled() == width && !isProse(line) : line.filled() > 1);
        return headed ? OptionalInt.empty() : OptionalInt.of(first);
    }

    private static boolean isProse(TextLine line) {
        return ColumnNames.countKnown(line.cells()) == 0
                && line.cells().stream().filter(word -> word.length() > 4).count() > 1;
    }

    private static Header ofList(List<TextLine> lines, int first, Job job) {
        List<TextLine> rows = lines.subList(first, lines.size());
        Place place = rows.get(0).place();
        IntPredicate tooHigh = column -> rows.stream()
                .anyMatch(row -> Math.abs(Decimals.parse(row.cell(column)).orElse(0)) > HIGHEST);
        boolean coded =
                rows.stream().allMatch(row -> !hasDecimals(row, 1) && hasDecimals(row, 2) && hasDecimals(row, 3))
                        && (tooHigh.test(3)
                                || rows.stream().anyMatch(row -> hasDecimals(row, 4))
                                || rows.stream().anyMatch(row -> !row.isNumber(1)));
        int fourth = coded ? 4 : 3;
        if (rows.stream().allMatch(row -> COORDINATE.matcher(row.cell(0)).matches()) || tooHigh.test(fourth)) {
            throw new DataException(
                    place.says(message("there is no header, and the rows are not a name, two coordinates"
                            + " and a height. Add a line that names the columns.")));
        }
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<String> names =
                new ArrayList<>(coded ? List.of(ID.header(), "code", "x", "y") : List.of(ID.header(), "x", "y"));
        List<TextLine> numbered =
                rows.stream().filter(row -> row.isNumber(fourth)).toList();
        boolean onlyNumbers = rows.stream()
                .allMatch(row -> row.isNumber(fourth) || row.cell(fourth).isEmpty());
        if (!numbered.isEmpty() && (onlyNumbers || numbered.stream().allMatch(row -> hasDecimals(row, fourth)))) {
            names.add(HEIGHT.header());
            width += onlyNumbers ? 0 : 1;
        }
        job.warn(message("{0} has no header, so its columns are read as {1}.", place.table(), names));
        names.addAll(Collections.nCopies(Math.max(0, width - names.size()), ""));
        return new Header(names, first, true);
    }
}
