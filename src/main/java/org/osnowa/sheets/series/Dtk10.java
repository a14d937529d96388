package org.osnowa.sheets.series;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Locale;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.series.Numbering.Cell;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/** The German 1:10 000: quarters of the {@link Tk25} sheets, named by their compass points. */
public final class Dtk10 extends LatticeSeries {
    private static final List<String> QUARTERS = List.of("NW", "NO", "SW", "SO");

    public Dtk10() {
        super(
                "dtk10",
                10_000,
                Tk25.GERMANY,
                List.of(new Base(
                        10_000,
                        Lattice.minutes(5 * 60 + 40, 56 * 60, 5, 3),
                        new Numbering(
                                List.of(new Field(later("row"), 0, 99), new Field(later("column"), 0, 119)),
                                cell -> new long[] {
                                    Math.floorDiv(-1 - cell.row(), 2),
                                    Math.floorDiv(cell.column(), 2),
                                    2L * Math.floorMod(-1 - cell.row(), 2) + Math.floorMod(cell.column(), 2)
                                },
                                numbers ->
                                        new Cell(2 * numbers[1] + numbers[2] % 2, -1 - 2 * numbers[0] - numbers[2] / 2),
                                numbers -> Numbering.padded(numbers[0], 2) + Numbering.padded(numbers[1], 2) + "-"
                                        + QUARTERS.get((int) numbers[2]),
                                List.of(new Spelling("(\\d\\d) ?(\\d{2,3})[-_ ]*([NS][WOE])$", parts -> new long[] {
                                    Long.parseLong(parts.get(0)),
                                    Long.parseLong(parts.get(1)),
                                    QUARTERS.indexOf(parts.get(2)
                                            .toUpperCase(Locale.ROOT)
                                            .replace('E', 'O'))
                                })),
                                "5035-SO"))),
                List.of());
    }

    @Override
    public String title() {
        return tr("Germany, DTK10");
    }
}
