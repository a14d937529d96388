package org.osnowa.sheets.series;

import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.core.Job;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetZone;

/**
 * The division of the International Map as Różycki gives it ("Odwzorowania kartograficzne stosowane do robót
 * geodezyjnych", part III), on Pulkovo 1942.
 */
public final class Imw extends LatticeSeries {
    /** As scans are named: the count of digits tells the scale, and an underscore adds the rest of a joined sheet. */
    private static final Pattern SCAN =
            Pattern.compile("(?i)([NS]?[A-V]-?\\d\\d)(?:_\\d\\d)*-(?:([1-4])|(0[1-9]|[12]\\d|"
                    + "3[0-6])|(\\d{3}))(?:_\\d{1,3})*(?:-([1-4])(?:_[1-4])*)?");

    public Imw() {
        super(
                "imw",
                100_000,
                List.of(new SheetZone("EPSG:4284", 0, SheetZone.Band.WORLD, SheetZone.GAUSS_6)),
                List.of(MillionSheets.base('V', true, "N-37")),
                List.of(
                        new Level(500_000, MillionSheets.SCALE, 2, "-", Symbols.letters("АБВГ")),
                        new Level(200_000, MillionSheets.SCALE, 6, "-", Symbols.roman(36)),
                        new Level(100_000, MillionSheets.SCALE, 12, "-", Symbols.numbers(144)),
                        new Level(50_000, 100_000, 2, "-", Symbols.letters("АБВГ")),
                        new Level(25_000, 50_000, 2, "-", Symbols.letters("абвг")),
                        new Level(10_000, 25_000, 2, "-", Symbols.numbers(4)),
                        new Level(5000, 100_000, 16, "-(", Symbols.numbers(256)),
                        new Level(2000, 5000, 3, "-", Symbols.letters("абвгдежзи"))));
    }

    @Override
    public String title() {
        return tr("International Map of the World");
    }

    @Override
    public List<Sheet> readings(String label, Job job) {
        Matcher scan = SCAN.matcher(label.strip());
        if (!scan.matches() || (scan.group(5) != null && scan.group(4) == null)) {
            return List.of(parse(label, job));
        }
        IntFunction<String> quarter = group -> scan.group(group) == null
                ? ""
                : "-" + "АБВГ".charAt(scan.group(group).charAt(0) - '1');
        String part = scan.group(3) != null
                ? "-" + Roman.of(Integer.parseInt(scan.group(3)))
                : scan.group(4) != null ? "-" + scan.group(4) : "";
        List<Sheet> readings = new ArrayList<>();
        // With underscores it is no label of the usual kind.
        for (String spelling :
                List.of(label.contains("_") ? "" : label, scan.group(1) + quarter.apply(2) + part + quarter.apply(5))) {
            try {
                readings.add(parse(spelling, job));
            } catch (IllegalArgumentException notSo) {
                // The other reading may hold.
            }
        }
        return readings.isEmpty()
                ? List.of(parse(label, job))
                : readings.stream().distinct().toList();
    }

    @Override
    int joined(int scale, double south, double north) {
        double latitude = Math.min(Math.abs(south), Math.abs(north));
        return latitude < 60 ? 1 : latitude < 76 ? 2 : scale == 200_000 ? 3 : 4;
    }

    @Override
    String ending(double south) {
        return south < 0 ? "(ЮП)" : "";
    }
}
