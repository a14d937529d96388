package org.osnowa.sheets.series;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.osnowa.sheets.Lattice;
import org.osnowa.sheets.SheetZone;
import org.osnowa.sheets.series.Numbering.Cell;
import org.osnowa.sheets.series.Numbering.Field;
import org.osnowa.sheets.series.Numbering.Spelling;

/** China's standard GB/T 13989: the million sheet, a letter for the scale, and the row and the column within it. */
public final class Gbt13989 extends LatticeSeries {
    /** For the letters from A, which stands for the million sheet and is not written. */
    private static final List<Integer> SCALES =
            List.of(1_000_000, 500_000, 250_000, 100_000, 50_000, 25_000, 10_000, 5000);

    private static final List<Integer> SIDES = List.of(1, 2, 4, 12, 24, 48, 96, 192);

    public Gbt13989() {
        super(
                "gbt13989",
                50_000,
                List.of(new SheetZone("EPSG:4490", 0, new SheetZone.Band(72, 0, 138, 56), SheetZone.GAUSS_6)),
                IntStream.range(0, SCALES.size()).mapToObj(Gbt13989::base).toList(),
                List.of());
    }

    private static Base base(int level) {
        int side = SIDES.get(level);
        String letter = Character.toString('A' + level);
        return new Base(
                SCALES.get(level),
                Lattice.minutes(-180 * 60, 0, 6 * 60, 4 * 60).divided(side, side),
                new Numbering(
                        List.of(
                                new Field(later("row"), 'A', 'N', row -> Character.toString((int) row)),
                                new Field(later("column"), 43, 53),
                                new Field(later("row"), 1, side),
                                new Field(later("column"), 1, side)),
                        cell -> new long[] {
                            'A' + Math.floorDiv(cell.row(), side),
                            1 + Math.floorDiv(cell.column(), side),
                            side - Math.floorMod(cell.row(), side),
                            1 + Math.floorMod(cell.column(), side)
                        },
                        numbers -> new Cell(
                                (numbers[1] - 1) * side + numbers[3] - 1, (numbers[0] - 'A' + 1) * side - numbers[2]),
                        numbers -> Character.toString((int) numbers[0])
                                + numbers[1]
                                + (level == 0
                                        ? ""
                                        : letter + Numbering.padded(numbers[2], 3) + Numbering.padded(numbers[3], 3)),
                        List.of(new Spelling(
                                "([A-Z])(\\d\\d)" + (level == 0 ? "$" : " ?" + letter + " ?(\\d{3}) ?(\\d{3})$"),
                                parts -> new long[] {
                                    Character.toUpperCase(parts.get(0).charAt(0)),
                                    Long.parseLong(parts.get(1)),
                                    level == 0 ? 1 : Long.parseLong(parts.get(2)),
                                    level == 0 ? 1 : Long.parseLong(parts.get(3))
                                })),
                        level == 0 ? "J50" : "J50" + letter + "001002"));
    }

    @Override
    public OptionalInt parentScale(int scale) {
        int level = SCALES.indexOf(scale);
        return level > 0 ? OptionalInt.of(SCALES.get(level - 1)) : OptionalInt.empty();
    }

    @Override
    public String title() {
        return tr("China, GB/T 13989");
    }
}
