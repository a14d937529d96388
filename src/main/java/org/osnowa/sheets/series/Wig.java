package org.osnowa.sheets.series;

import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.SheetZone;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/** The Polish Military Geographical Institute's 1:100 000, by Pas and Słup, and its ninths at 1:25 000. */
public final class Wig extends LatticeSeries {
    public Wig() {
        super(
                "wig",
                100_000,
                List.of(new SheetZone("BOROWA-GORA", 0, new SheetZone.Band(12, 45, 33, 59), "WIG")),
                List.of(new Base(
                        100_000,
                        Lattice.minutes(4 * 60 + 50, 62 * 60 + 15, 30, 15),
                        Numbering.rowAndColumn(
                                new Field("Pas", 14, 67),
                                new Field("Słup", 15, 55),
                                numbers -> "P" + numbers[0] + "-S" + numbers[1],
                                "P40-S32",
                                new Spelling("(?:P(?:as)?\\.?\\s*)?(\\d{1,3})(?:[-_,"
                                        + " ]*S(?:[łl]up)?\\.?\\s*|[-_ ]+)(\\d{1,3})(?!\\d)")))),
                List.of(new Level(25_000, 100_000, 3, "-", Symbols.letters("ABCDEFGHI"))));
    }

    @Override
    public String title() {
        return tr("Poland, WIG maps");
    }

    @Override
    public List<String> homeSystems() {
        return List.of("WIG");
    }
}
