package org.osnowa.sheets.series;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.osnowa.core.Decimals;
import org.osnowa.core.UsageException;
import org.osnowa.geodesy.Position;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.SeriesOptions;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.sheets.SheetZone;
import org.osnowa.sheets.series.Numbering.Cell;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/**
 * Sheets of any size from any origin in any system. The sheet at the origin is row 1, column 1, and they count north
 * and east. A label pattern takes {@code {row}}, {@code {column}}, the same as letters in {@code {ROW}} and {@code
 * {COLUMN}}, or the south-west corner in {@code {north}} and {@code {east}}; {@code {row:3}} pads with zeros.
 */
public final class Custom extends LatticeSeries {
    private static final Pattern SLOT = Pattern.compile("\\{(row|column|ROW|COLUMN|north|east)(?::(\\d))?}");
    private static final long FARTHEST = 100_000_000;

    /** Has no sheets until it is configured. */
    public Custom() {
        super("custom", 1, List.of(), List.of(), List.of());
    }

    private Custom(String crs, Lattice lattice, int scale, String pattern) {
        super(
                "custom",
                scale,
                List.of(new SheetZone(crs, 0, SheetZone.Band.WORLD, crs)),
                List.of(new Base(scale, lattice, numbering(pattern, lattice))),
                List.of());
    }

    @Override
    public String title() {
        return tr("Your own sheets");
    }

    @Override
    public SheetSeries configured(SeriesOptions options) {
        Position size = options.size();
        Integer scale = options.scale();
        String crs = options.crs();
        if (crs == null || size == null || scale == null) {
            throw new UsageException(
                    message("the series custom needs {--crs}, {--scale}, and {--sheet-size} or {--paper}"));
        }
        Position origin = requireNonNullElse(options.origin(), Position.ORIGIN);
        return new Custom(
                crs,
                Lattice.metres(origin.east(), origin.north(), size.east(), size.north()),
                scale,
                requireNonNullElse(options.pattern(), "{row}-{column}"));
    }

    private static Numbering numbering(String pattern, Lattice lattice) {
        List<MatchResult> slots = SLOT.matcher(pattern).results().toList();
        if (slots.size() != 2 || isRow(slots.get(0)) == isRow(slots.get(1))) {
            throw new UsageException(message(
                    "the pattern '{0}' needs one of {row}, {ROW}, {north} and one of {column}, {COLUMN}, {east}",
                    pattern));
        }
        List<String> literals = List.of(SLOT.split(pattern, -1));
        if (literals.get(1).isEmpty() && isLetters(slots.get(0)) == isLetters(slots.get(1))) {
            throw new UsageException(message("the pattern '{0}' needs something between its two numbers", pattern));
        }
        List<Field> fields = slots.stream()
                .map(slot -> new Field(isRow(slot) ? "row" : "column", isLetters(slot) ? 1 : -FARTHEST, FARTHEST))
                .toList();
        int row = isRow(slots.get(0)) ? 0 : 1;
        Function<long[], String> label = numbers -> literals.get(0)
                + written(slots.get(0), numbers[0], lattice)
                + literals.get(1)
                + written(slots.get(1), numbers[1], lattice)
                + literals.get(2);
        String regex = Pattern.quote(literals.get(0)) + group(slots.get(0)) + Pattern.quote(literals.get(1))
                + group(slots.get(1)) + Pattern.quote(literals.get(2)) + "$";
        return new Numbering(
                fields,
                cell -> row == 0
                        ? new long[] {cell.row() + 1, cell.column() + 1}
                        : new long[] {cell.column() + 1, cell.row() + 1},
                numbers -> new Cell(numbers[1 - row] - 1, numbers[row] - 1),
                label,
                List.of(new Spelling(regex, groups -> new long[] {
                    read(slots.get(0), groups.get(0), lattice), read(slots.get(1), groups.get(1), lattice)
                })),
                label.apply(new long[] {1, 1}));
    }

    private static boolean isRow(MatchResult slot) {
        return slot.group(1).matches("row|ROW|north");
    }

    private static boolean isLetters(MatchResult slot) {
        return slot.group(1).matches("[A-Z]+");
    }

    private static boolean isCorner(MatchResult slot) {
        return slot.group(1).matches("north|east");
    }

    private static String group(MatchResult slot) {
        return isLetters(slot) ? "([A-Z]{1,6})" : isCorner(slot) ? "(-?\\d+(?:\\.\\d+)?)" : "(-?\\d{1,9})";
    }

    private static String written(MatchResult slot, long number, Lattice lattice) {
        if (isCorner(slot)) {
            return Decimals.shortest(
                    Decimals.asTyped(isRow(slot) ? lattice.southOf(number - 1) : lattice.westOf(number - 1)));
        }
        if (isLetters(slot)) {
            return (number > 26 ? written(slot, (number - 1) / 26, lattice) : "") + (char) ('A' + (number - 1) % 26);
        }
        return (number < 0 ? "-" : "")
                + Numbering.padded(Math.abs(number), slot.group(2) == null ? 1 : Integer.parseInt(slot.group(2)));
    }

    private static long read(MatchResult slot, String text, Lattice lattice) {
        if (isLetters(slot)) {
            return text.toUpperCase(Locale.ROOT)
                    .chars()
                    .asLongStream()
                    .reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1);
        }
        if (!isCorner(slot)) {
            return Long.parseLong(text);
        }
        double steps = isRow(slot)
                ? (Double.parseDouble(text) - lattice.south()) / lattice.height()
                : (Double.parseDouble(text) - lattice.west()) / lattice.width();
        if (Math.abs(steps - Math.rint(steps)) > 1e-6) {
            throw new IllegalArgumentException(tr("{0} is no sheet's edge", text));
        }
        return Math.round(steps) + 1;
    }
}
