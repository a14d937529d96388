package org.osnowa.sheets.series;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Locale;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.SheetZone;
import org.osnowa.sheets.series.Numbering.Cell;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/** The Ordnance Survey's 1:10 000: quarters of the National Grid's squares of 10 km. */
public final class Osgb extends LatticeSeries {
    /** Row by row from the north-west, five to a row, for squares of 500 km and then of 100 km. */
    private static final String LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXYZ";

    private static final String GRID = "EPSG:27700";

    public Osgb() {
        super(
                "osgb",
                10_000,
                List.of(new SheetZone(GRID, 0, new SheetZone.Band(-9, 49, 3, 62), GRID)),
                List.of(new Base(
                        10_000,
                        Lattice.metres(0, 0, 5000, 5000),
                        new Numbering(
                                List.of(
                                        new Field(later("easting in km"), 0, 695),
                                        new Field(later("northing in km"), 0, 1295)),
                                cell -> new long[] {5 * cell.column(), 5 * cell.row()},
                                kilometres -> new Cell(kilometres[0] / 5, kilometres[1] / 5),
                                kilometres -> label((int) kilometres[0], (int) kilometres[1]),
                                List.of(new Spelling(
                                        "([A-HJ-Z])([A-HJ-Z])[-_ ]*(\\d) ?(\\d)[-_ ]*([NS])([WE])$", Osgb::kilometres)),
                                "SP01NE"))),
                List.of());
    }

    /** The grid's origin is the south-west corner of the square S, the third in the fourth row. */
    private static String label(int east, int north) {
        return "" + LETTERS.charAt(5 * (3 - north / 500) + 2 + east / 500)
                + LETTERS.charAt(5 * (4 - north / 100 % 5) + east / 100 % 5)
                + east / 10 % 10 + north / 10 % 10
                + (north % 10 == 0 ? 'S' : 'N') + (east % 10 == 0 ? 'W' : 'E');
    }

    private static long[] kilometres(List<String> parts) {
        int large = LETTERS.indexOf(parts.get(0).toUpperCase(Locale.ROOT));
        int small = LETTERS.indexOf(parts.get(1).toUpperCase(Locale.ROOT));
        return new long[] {
            500L * (large % 5 - 2)
                    + 100L * (small % 5)
                    + 10 * Long.parseLong(parts.get(2))
                    + (parts.get(5).equalsIgnoreCase("E") ? 5 : 0),
            500L * (3 - large / 5)
                    + 100L * (4 - small / 5)
                    + 10 * Long.parseLong(parts.get(3))
                    + (parts.get(4).equalsIgnoreCase("N") ? 5 : 0)
        };
    }

    @Override
    public String title() {
        return tr("Great Britain, Ordnance Survey");
    }
}
