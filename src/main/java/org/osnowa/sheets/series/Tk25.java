package org.osnowa.sheets.series;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.SheetZone;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/** The German 1:25 000: 10′ × 6′, by row from 56° N and column from 5°40′ E. */
public final class Tk25 extends LatticeSeries {
    static final List<SheetZone> GERMANY =
            List.of(new SheetZone("EPSG:4314", 0, new SheetZone.Band(5, 45, 26, 57), SheetZone.GAUSS_3));

    public Tk25() {
        super(
                "tk25",
                25_000,
                GERMANY,
                List.of(new Base(
                        25_000,
                        Lattice.minutes(5 * 60 + 40, 56 * 60, 10, 6),
                        Numbering.rowAndColumn(
                                new Field(later("row"), 0, 99),
                                new Field(later("column"), 0, 119),
                                numbers -> Numbering.padded(numbers[0], 2) + Numbering.padded(numbers[1], 2),
                                "3446",
                                new Spelling("(\\d{1,3})[- ]+(\\d{1,3})$"),
                                new Spelling("(\\d\\d)(\\d{2,3})$")))),
                List.of());
    }

    @Override
    public String title() {
        return tr("Germany, TK25");
    }
}
