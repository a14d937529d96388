package org.osnowa.sheets.series;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Locale;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.SheetZone;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/** The Austro-Hungarian 1:75 000, 30′ × 15′ from Ferro, and its quarters at 1:25 000. */
public final class Austria75 extends LatticeSeries {
    private static final int ZONE_TO_ROW = 34;
    private static final int KOLONNE_TO_COLUMN = 42;

    public Austria75() {
        super(
                "austria75",
                75_000,
                List.of(new SheetZone("HERMANNSKOGEL", 0, new SheetZone.Band(5, 38, 35, 55), SheetZone.GAUSS_3)),
                List.of(new Base(
                        75_000,
                        Lattice.minutes(Kdr100.FERRO + 5 * 60 + 30, 60 * 60, 30, 15),
                        Numbering.rowAndColumn(
                                new Field(later("row"), 20, 87),
                                new Field(later("column"), 35, 93),
                                numbers -> numbers[0] + Long.toString(numbers[1]),
                                "4060",
                                new Spelling("(\\d\\d) ?(\\d\\d)(?=$|\\s*[/_-]\\s*\\d$)"),
                                new Spelling(
                                        "Z(?:one|\\.)?\\s*(\\d{1,2}|[A-N])[\\s,"
                                                + "]*[KC](?:ol(?:onne)?)?\\.?\\s*([IVXL]+|\\d{1,2})\\b",
                                        Austria75::older)))),
                List.of(new Level(25_000, 75_000, 2, "/", Symbols.numbers(4))));
    }

    /** Zones north of 1 are letters, from A northward. */
    private static long[] older(List<String> groups) {
        String zone = groups.get(0).toUpperCase(Locale.ROOT);
        return new long[] {
            ZONE_TO_ROW + (Character.isDigit(zone.charAt(0)) ? Long.parseLong(zone) : 'A' - zone.charAt(0)),
            KOLONNE_TO_COLUMN + Roman.parse(groups.get(1))
        };
    }

    @Override
    public String title() {
        return tr("Austria-Hungary, Spezialkarte");
    }
}
