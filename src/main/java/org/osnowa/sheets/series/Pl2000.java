package org.osnowa.sheets.series;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.SheetZone;
import org.osnowa.sheets.series.Numbering.Cell;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/** Poland's large-scale series: sheets of 8 × 5 km in the zones of PL-2000, labelled {@code zone.row.column}. */
public final class Pl2000 extends LatticeSeries {
    /** Sheets to the million metres that a zone's digit adds. */
    private static final int PER_ZONE = 125;

    public Pl2000() {
        super(
                "pl2000",
                10_000,
                SheetZone.polish(zone -> "EPSG:" + (2171 + zone)),
                List.of(new Base(
                        10_000,
                        Lattice.metres(332_000, 4_920_000, 8000, 5000),
                        new Numbering(
                                List.of(
                                        new Field(later("zone"), 5, 8),
                                        new Field(later("row"), 0, 999),
                                        new Field(later("column"), 0, 82)),
                                cell -> new long[] {
                                    Math.floorDiv(cell.column(), PER_ZONE),
                                    cell.row(),
                                    Math.floorMod(cell.column(), PER_ZONE)
                                },
                                numbers -> new Cell(numbers[0] * PER_ZONE + numbers[2], numbers[1]),
                                numbers -> numbers[0] + "." + Numbering.padded(numbers[1], 3) + "."
                                        + Numbering.padded(numbers[2], 2),
                                List.of(new Spelling("(\\d)[-._ ]+(\\d{1,4})[-._ ]+(\\d{1,3})(?!\\d)")),
                                "6.115.27"))),
                List.of(
                        new Level(5000, 10_000, 2, ".", Symbols.digits(4, 1)),
                        new Level(2000, 10_000, 5, ".", Symbols.digits(25, 2)),
                        new Level(1000, 2000, 2, ".", Symbols.numbers(4)),
                        new Level(500, 1000, 2, ".", Symbols.numbers(4))));
    }

    @Override
    public String title() {
        return tr("Poland, PL-2000");
    }

    @Override
    public List<String> homeSystems() {
        return zones().stream().map(SheetZone::crs).toList();
    }
}
