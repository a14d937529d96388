package org.osnowa.sheets.series;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.geodesy.Position;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.SeriesOptions;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.sheets.SheetZone;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/**
 * The Russian two-verst, one-verst and half-verst maps, with longitudes from Pulkovo (Różycki, "Odwzorowania
 * kartograficzne stosowane do robót geodezyjnych", II.4).
 */
public final class Verst extends LatticeSeries {
    private static final double PULKOVO_MINUTES = 30 * 60 + 19 + 39 / 60.0;
    private static final int TWO_VERST = 84_000;

    private final boolean assumed;

    public Verst() {
        this(PULKOVO_MINUTES - 30 * 27, 58 * 60, true);
    }

    /** From the north-west corner of row 0 and column 0, in minutes. */
    private Verst(double west, double north, boolean assumed) {
        super(
                "verst",
                TWO_VERST,
                List.of(new SheetZone("PULKOVO-BESSEL", 0, new SheetZone.Band(5, 30, 65, 70), SheetZone.GAUSS_3)),
                List.of(
                        new Base(
                                TWO_VERST,
                                Lattice.minutes(west, north, 27, 15),
                                Numbering.rowAndColumn(
                                        new Field(later("row"), 1, Roman.LARGEST),
                                        new Field(later("column"), 1, 99),
                                        numbers -> Roman.of(numbers[0]) + "-" + numbers[1],
                                        "XXI-13",
                                        new Spelling(
                                                "([IVXLХ]+)[- ]*(\\d{1,3})$", groups -> new long[] {
                                                    Roman.parse(groups.get(0)), Long.parseLong(groups.get(1))
                                                }))),
                        indexed(42, Lattice.minutes(west, north, 15, 10)),
                        indexed(21, Lattice.minutes(west, north, 9, 5))),
                List.of());
        this.assumed = assumed;
    }

    /** No numbering is known for these, so they go by indices from the same corner. */
    private static Base indexed(int thousands, Lattice lattice) {
        return new Base(
                1000 * thousands,
                lattice,
                Numbering.rowAndColumn(
                        new Field(later("row"), 0, 269),
                        new Field(later("column"), 0, 299),
                        numbers -> thousands + "k-r" + numbers[0] + "-c" + numbers[1],
                        thousands + "k-r30-c20",
                        new Spelling(thousands + "k[- ]*r(\\d{1,3})[- ]*c(\\d{1,3})$")));
    }

    @Override
    public String title() {
        return tr("Russia, verst maps");
    }

    @Override
    public List<String> caveats() {
        String indices =
                tr("At 1:42 000 and 1:21 000 the verst labels are only indices, and the frames' origin is assumed.");
        return assumed
                ? List.of(
                        tr("The verst numbering is assumed from two clues, and may be whole sheets"
                                + " out; anchor it with --origin and --origin-label."),
                        indices)
                : List.of(indices);
    }

    @Override
    public SheetSeries configured(SeriesOptions options) {
        Position origin = options.origin();
        String label = options.originLabel();
        if (origin == null && label == null) {
            return super.configured(options);
        }
        if (origin == null || label == null) {
            throw new UsageException(message("verst is anchored by {--origin} LON,LAT, a sheet's south-west"
                    + " corner, together with its {--origin-label}"));
        }
        Sheet known = new Verst().parse(label, Job.unwatched());
        return new Verst(
                PULKOVO_MINUTES - 30 * 27 + 60 * (origin.east() - known.west()),
                58 * 60 + 60 * (origin.north() - known.south()),
                false);
    }
}
