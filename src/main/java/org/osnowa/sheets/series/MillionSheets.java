package org.osnowa.sheets.series;

import static org.osnowa.core.Message.later;

import java.util.List;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.series.Numbering.Cell;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/** The sheets of the International Map of the World: rows A to V of 4° from the equator, columns of 6° from 180°. */
final class MillionSheets {
    static final int SCALE = 1_000_000;
    private static final String LOOK_ALIKES = "АВСЕНКМОРТ";
    private static final String LATIN = "ABCEHKMOPT";

    private MillionSheets() {}

    /** Up to this row's letter; with a southern hemisphere or without. */
    static LatticeSeries.Base base(char lastRow, boolean southern, String example) {
        String label = "(\\p{L})[- ]*(\\d{1,3})(?!\\d)";
        return new LatticeSeries.Base(
                SCALE,
                Lattice.minutes(-180 * 60, 0, 6 * 60, 4 * 60),
                new Numbering(
                        List.of(
                                new Field(later("row"), 'A', lastRow, letter -> Character.toString((int) letter)),
                                new Field(later("column"), 1, 60),
                                new Field(
                                        later("hemisphere"),
                                        0,
                                        southern ? 1 : 0,
                                        south -> south == 1 ? "south" : "north")),
                        cell -> new long[] {
                            'A' + (cell.row() < 0 ? -1 - cell.row() : cell.row()),
                            cell.column() + 1,
                            cell.row() < 0 ? 1 : 0
                        },
                        numbers -> new Cell(numbers[1] - 1, numbers[2] == 1 ? 'A' - numbers[0] - 1 : numbers[0] - 'A'),
                        numbers -> (char) numbers[0] + "-" + numbers[1],
                        List.of(
                                new Spelling("S" + label, groups -> numbers(groups, 1)),
                                new Spelling("N" + label, groups -> numbers(groups, 0)),
                                new Spelling(label + "(?=.*ЮП)", groups -> numbers(groups, 1)),
                                new Spelling(label, groups -> numbers(groups, 0))),
                        example));
    }

    private static long[] numbers(List<String> groups, int south) {
        char letter = Character.toUpperCase(groups.get(0).charAt(0));
        return new long[] {
            LOOK_ALIKES.indexOf(letter) >= 0 ? LATIN.charAt(LOOK_ALIKES.indexOf(letter)) : letter,
            Long.parseLong(groups.get(1)),
            south
        };
    }
}
