package org.osnowa.sheets.series;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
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
 * The economic map of 1952: sheets of 8 × 5 km, labelled by their south-west corner in km (Różycki, "Odwzorowania
 * kartograficzne stosowane do robót geodezyjnych", I.C).
 */
public final class Pl1952 extends LatticeSeries {
    private final boolean assumed;

    public Pl1952() {
        this(5785, 7500, true);
    }

    /** With a sheet's corner at these kilometres; a zone is 125 sheets wide, so the lattice serves them all. */
    private Pl1952(long north, long east, boolean assumed) {
        super(
                "pl1952",
                10_000,
                SheetZone.polish(zone -> "PL-1952/" + zone),
                List.of(new Base(
                        10_000,
                        Lattice.metres(1000.0 * east, 1000.0 * north, 8000, 5000),
                        new Numbering(
                                List.of(
                                        new Field(later("northing"), 4900, 6700),
                                        new Field(later("easting"), 5000, 8992)),
                                cell -> new long[] {north + 5 * cell.row(), east + 8 * cell.column()},
                                numbers -> new Cell(
                                        steps(numbers[1], east, 8, later("easting")),
                                        steps(numbers[0], north, 5, later("northing"))),
                                numbers -> numbers[0] + "-" + numbers[1],
                                List.of(new Spelling("(\\d{4})[-/ ]+(\\d{4})(?!\\d)")),
                                "5785-7500"))),
                List.of());
        this.assumed = assumed;
    }

    private static long steps(long kilometres, long origin, int step, String what) {
        long below = kilometres - Math.floorMod(kilometres - origin, step);
        if (below != kilometres) {
            throw new IllegalArgumentException(tr(
                    "the {0} {1} is no sheet's edge; the nearest are {2} and {3}, unless --origin says otherwise",
                    tr(what), kilometres, below, below + step));
        }
        return (kilometres - origin) / step;
    }

    @Override
    public String title() {
        return tr("Poland, Gauss–Krüger of 1952");
    }

    @Override
    public List<String> homeSystems() {
        return zones().stream().map(SheetZone::crs).toList();
    }

    @Override
    public List<String> caveats() {
        return assumed
                ? List.of(tr("The pl1952 sheet edges are assumed to fall on multiples of 5 km and on the"
                        + " central meridian, and may be kilometres out; --origin sets them."))
                : List.of();
    }

    @Override
    public SheetSeries configured(SeriesOptions options) {
        Position origin = options.origin();
        if (origin == null) {
            return super.configured(options);
        }
        if (origin.north() % 1000 != 0 || origin.east() % 1000 != 0) {
            throw new UsageException(
                    message("the origin of pl1952 must lie on whole kilometres, such as 7504000,5786000"));
        }
        return new Pl1952(Math.round(origin.north() / 1000), Math.round(origin.east() / 1000), false);
    }
}
