package org.osnowa.sheets.series;

import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.sheets.SheetZone;

/** Poland's topographic series: the million sheets on ETRS89, with Latin letters, drawn in PL-1992. */
public final class Pl1992 extends LatticeSeries {
    public Pl1992() {
        super(
                "pl1992",
                10_000,
                List.of(new SheetZone("EPSG:4258", 0, new SheetZone.Band(-30, 0, 70, 60), "EPSG:2180")),
                List.of(MillionSheets.base('O', false, "M-34")),
                List.of(
                        new Level(500_000, MillionSheets.SCALE, 2, "-", Symbols.letters("ABCD")),
                        new Level(250_000, 500_000, 2, "-", Symbols.letters("abcd")),
                        new Level(100_000, MillionSheets.SCALE, 12, "-", Symbols.numbers(144)),
                        new Level(50_000, 100_000, 2, "-", Symbols.letters("ABCD")),
                        new Level(25_000, 50_000, 2, "-", Symbols.letters("abcd")),
                        new Level(10_000, 25_000, 2, "-", Symbols.numbers(4)),
                        new Level(5000, 10_000, 2, "-", Symbols.numbers(4)),
                        new Level(2500, 5000, 2, "-", Symbols.numbers(4)),
                        new Level(1250, 2500, 2, "-", Symbols.numbers(4))));
    }

    @Override
    public String title() {
        return tr("Poland, PL-1992");
    }

    @Override
    public List<String> homeSystems() {
        return List.of("EPSG:2180");
    }
}
