package org.osnowa.sheets.series;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.geodesy.Position;
import org.osnowa.sheets.ForeignLabel;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.SeriesOptions;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.sheets.SheetZone;
import org.osnowa.sheets.series.Numbering.Cell;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/**
 * Poland's civil maps before PL-2000. Where each zone's numbering starts is not established, so the series has no
 * sheets until the user gives one of them with its corner.
 */
public final class Pl1965 extends LatticeSeries {
    private static final Pattern LABEL =
            Pattern.compile("([1-5]\\d\\d)(?:[-._ ]+(\\d{1,3})(?:[-._ ]+(\\d\\d?)[-._ ]?(\\d)?)?)?");
    private static final List<String> SYSTEMS =
            List.of("EPSG:3120", "EPSG:2172", "EPSG:2173", "EPSG:2174", "EPSG:2175");

    /** Of the zones, roughly; they tell a corner from one with north and east exchanged. */
    private static final List<Position> MIDDLES = List.of(
            new Position(5_467_000, 4_637_000),
            new Position(5_806_000, 4_603_000),
            new Position(5_999_000, 3_501_000),
            new Position(5_627_000, 3_703_000),
            new Position(890_000, 237_000));

    private static final double FARTHEST_METRES = 400_000;

    public Pl1965() {
        this(1, Position.ORIGIN, List.of());
    }

    /** The origin is the north-west corner of the sheet in row 0 and column 0. */
    private Pl1965(int zone, Position origin, List<SheetZone> zones) {
        super(
                "pl1965",
                10_000,
                zones,
                List.of(new Base(
                        100_000,
                        Lattice.metres(origin.east(), origin.north(), 64_000, 40_000),
                        new Numbering(
                                List.of(
                                        new Field(later("zone"), zone, zone),
                                        new Field(later("row"), 0, 9),
                                        new Field(later("column"), 0, 9)),
                                cell -> new long[] {zone, -1 - cell.row(), cell.column()},
                                numbers -> new Cell(numbers[2], -1 - numbers[1]),
                                numbers -> "" + numbers[0] + numbers[1] + numbers[2],
                                List.of(new Spelling("(\\d)(\\d)(\\d)")),
                                "263.344"))),
                List.of(
                        new Level(50_000, 100_000, 2, ".", Symbols.digits(4, 1)),
                        new Level(25_000, 50_000, 2, "", Symbols.digits(4, 1)),
                        new Level(10_000, 25_000, 2, "", Symbols.digits(4, 1)),
                        new Level(5000, 10_000, 2, ".", Symbols.digits(4, 1)),
                        new Level(2000, 10_000, 5, ".", Symbols.digits(25, 2)),
                        new Level(1000, 2000, 2, "", Symbols.digits(4, 1))));
    }

    private static Pl1965 anchored(int zone, Position origin) {
        String system = SYSTEMS.get(zone - 1);
        return new Pl1965(zone, origin, List.of(new SheetZone(system, 0, new SheetZone.Band(13, 48, 25, 56), system)));
    }

    @Override
    public Sheet parse(String label, Job job) {
        Matcher parts = parts(label);
        if (zones().isEmpty()) {
            throw new IllegalArgumentException(tr(
                    "it needs one known sheet of its zone: give {--series} pl1965, {--origin-label} and {--origin}"));
        }
        String quarters = requireNonNullElse(parts.group(2), "");
        if (parts.group(3) != null && quarters.length() < 3) {
            throw new IllegalArgumentException(
                    tr("only sheets at 1:10000, such as 263.344, are divided after a second dot"));
        }
        // Here each level's symbol is set apart.
        return super.parse(
                String.join(
                        ".",
                        parts.group(1),
                        quarters.replace("", "."),
                        requireNonNullElse(parts.group(3), ""),
                        requireNonNullElse(parts.group(4), "")),
                job);
    }

    private static Matcher parts(String label) {
        Matcher parts = LABEL.matcher(label.strip());
        if (!parts.matches()) {
            throw new ForeignLabel(tr("it does not start like {0}", "263.344"));
        }
        return parts;
    }

    @Override
    public SheetSeries configured(SeriesOptions options) {
        Position corner = options.origin();
        String label = options.originLabel();
        if (corner == null || label == null) {
            throw new UsageException(message("pl1965 needs one known sheet of the zone: its {--origin-label}, and as"
                    + " {--origin} the EAST,NORTH printed at its south-west corner"));
        }
        int zone = parts(label).group(1).charAt(0) - '0';
        if (corner.distanceTo(MIDDLES.get(zone - 1)) > FARTHEST_METRES) {
            throw new UsageException(message(
                    "{--origin} is not in zone {0} of PL-1965; it is EAST,NORTH in metres, and so Y before X", zone));
        }
        Sheet known = anchored(zone, Position.ORIGIN).parse(label, Job.unwatched());
        return anchored(zone, corner.minus(known.corners().get(0)));
    }

    @Override
    public List<String> caveats() {
        return List.of(tr(
                "The pl1965 sheets are counted from the one that you gave; the order of those at 1:1000 is assumed."));
    }

    @Override
    public String title() {
        return tr("Poland, PL-1965");
    }
}
