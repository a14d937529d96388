package org.osnowa.sheets.series;

import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.sheets.SheetZone;

/**
 * The division of the International Map as Różycki gives it ("Odwzorowania kartograficzne stosowane do robót
 * geodezyjnych", part III), on Pulkovo 1942.
 */
public final class Imw extends LatticeSeries {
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
    int joined(int scale, double south, double north) {
        double latitude = Math.min(Math.abs(south), Math.abs(north));
        return latitude < 60 ? 1 : latitude < 76 ? 2 : scale == 200_000 ? 3 : 4;
    }

    @Override
    String ending(double south) {
        return south < 0 ? "(ЮП)" : "";
    }
}
