package org.osnowa.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osnowa.geodesy.Position;

/** The sheets around, above and below a sheet of any series. */
public final class RelatedSheets {
    /** The eight neighbours, clockwise from north. */
    public enum Side {
        N(1, 0),
        NE(1, 1),
        E(0, 1),
        SE(-1, 1),
        S(-1, 0),
        SW(-1, -1),
        W(0, -1),
        NW(1, -1);

        private final int up;
        private final int right;

        Side(int up, int right) {
            this.up = up;
            this.right = right;
        }

        /** By how many sheets it lies north and east. */
        public Position step() {
            return new Position(up, right);
        }
    }

    private RelatedSheets() {}

    /** Where several narrower sheets lie along an edge, the westernmost. */
    public static Optional<Sheet> neighbour(SheetSeries series, Sheet sheet, Side side) {
        Position half = series.lattice(sheet.scale()).cell().times(0.5);
        double north = side.up > 0
                ? sheet.north() + half.north()
                : sheet.south() + (side.up < 0 ? -half.north() : half.north());
        double east = side.right > 0
                ? sheet.east() + half.east()
                : sheet.west() + (side.right < 0 ? -half.east() : half.east());
        return series.sheetAt(new Position(north, east), sheet.scale())
                .filter(other -> other.zone().equals(sheet.zone()));
    }

    /** All that touch it, clockwise from the north. */
    public static List<Sheet> neighbours(SheetSeries series, Sheet sheet) {
        Position cell = series.lattice(sheet.scale()).cell();
        Stream<Sheet> alongEdges = DoubleStream.iterate(
                        sheet.west() + cell.east() / 2, east -> east < sheet.east(), east -> east + cell.east())
                .boxed()
                .flatMap(east -> Stream.of(
                        new Position(sheet.north() + cell.north() / 2, east),
                        new Position(sheet.south() - cell.north() / 2, east)))
                .flatMap(at -> series.sheetAt(at, sheet.scale()).stream());
        return Stream.concat(
                        Arrays.stream(Side.values()).flatMap(side -> neighbour(series, sheet, side).stream()),
                        alongEdges)
                .distinct()
                .toList();
    }

    public static Optional<Sheet> parent(SheetSeries series, Sheet sheet) {
        return series.parentScale(sheet.scale()).stream()
                .boxed()
                .findFirst()
                .flatMap(scale -> series.sheetAt(sheet.centre(), scale));
    }

    /** At the next scale that divides this one's sheets. */
    public static OptionalInt childScale(SheetSeries series, int scale) {
        return series.scales().stream()
                .mapToInt(other -> other)
                .filter(other -> series.parentScale(other).equals(OptionalInt.of(scale)))
                .findFirst();
    }
}
