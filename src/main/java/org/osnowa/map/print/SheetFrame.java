package org.osnowa.map.print;

import static org.osnowa.map.print.PdfPage.RIGHT;
import static org.osnowa.map.print.PdfPage.UP;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.osnowa.cogo.Similarity;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.sheets.SheetGrid;
import org.osnowa.sheets.RelatedSheets;
import org.osnowa.sheets.Sheet;

/**
 * A sheet's grid and its three frames: the neat line, with the kilometres beside it; the minute frame, barred from tick
 * to tick; and the outer frame, with the neighbours' labels and the corners' coordinates beyond it.
 */
record SheetFrame(SheetLayout layout, PdfPage pen) {
    private static final double MINUTES_FROM = 7.5;
    private static final double MINUTES_TO = 8.5;
    private static final double OUTER = 12;

    void draw() throws IOException {
        pen.line(0.25, true, layout.neatLine());
        pen.line(0.12, true, around(MINUTES_FROM));
        pen.line(0.12, true, around(MINUTES_TO));
        pen.line(0.8, true, around(OUTER));
        drawGrid();
        for (int side = 0; side < 4; side++) {
            drawMinutes(side);
            drawCorner(side);
            drawNeighbour(side);
        }
    }

    private List<Position> around(double distance) {
        BufferParameters mitred = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);
        mitred.setSimplifyFactor(0);
        return Stream.of(BufferOp.bufferOp(Shapes.polygon(layout.neatLine()), distance, mitred)
                        .getCoordinates())
                .map(Shapes::position)
                .toList();
    }

    private void drawGrid() throws IOException {
        Geometry beyondTheMap = Shapes.polygon(layout.neatLine()).buffer(1.5);
        for (SheetGrid.GridLine line : layout.grid().lines()) {
            List<Position> ends = layout.onPage(List.of(line.from(), line.to()));
            pen.line(0.1, false, ends);
            for (int end = 0; end < 2; end++) {
                Position at = ends.get(end);
                Position side = (line.ofNorthing() ? RIGHT : UP).times(end == 0 ? -1 : 1);
                // A line that leaves through a side which it nearly follows gets no label there.
                if (layout.corners().stream().allMatch(corner -> corner.distanceTo(at) > 12)
                        && !beyondTheMap.contains(Shapes.point(at.plus(side.times(3))))) {
                    pen.text(
                            line.label(),
                            line.label().length() > 3 ? 2.2 : 2.8,
                            at.plus(side.times(line.ofNorthing() ? 1.2 : 2)),
                            side,
                            false);
                }
            }
        }
    }

    private void drawMinutes(int side) throws IOException {
        Position outward = layout.outward(side);
        Position start = layout.corners().get(side);
        Similarity toPage = layout.toPage();
        List<SheetGrid.Tick> ticks = layout.grid().ticks().stream()
                .filter(tick -> toPage.apply(tick.at().plus(tick.outward()))
                                .minus(toPage.apply(tick.at()))
                                .dot(outward)
                        > 0.7 * toPage.scale())
                .sorted(Comparator.comparingDouble(
                        tick -> toPage.apply(tick.at()).distanceTo(start)))
                .toList();
        List<Position> stops = Stream.of(
                        Stream.of(start),
                        ticks.stream().map(tick -> toPage.apply(tick.at())),
                        Stream.of(layout.corners().get((side + 1) % 4)))
                .flatMap(some -> some)
                .toList();
        for (int k = 0; k < stops.size(); k++) {
            Position at = stops.get(k);
            boolean corner = k == 0 || k == stops.size() - 1;
            pen.line(
                    0.12,
                    false,
                    List.of(at.plus(outward.times(corner ? 0 : MINUTES_FROM - 1)), at.plus(outward.times(MINUTES_TO))));
            if (k % 2 == 1) {
                Position before = stops.get(k - 1);
                pen.fill(List.of(
                        before.plus(outward.times(MINUTES_FROM)), at.plus(outward.times(MINUTES_FROM)),
                        at.plus(outward.times(MINUTES_TO)), before.plus(outward.times(MINUTES_TO))));
            }
            if (!corner) {
                pen.text(
                        ticks.get(k - 1).label(),
                        2.1,
                        at.plus(outward.times((MINUTES_TO + OUTER - 0.4) / 2)),
                        Position.ORIGIN,
                        side % 2 == 1);
            }
        }
    }

    /**
     * Within the frames it has the coordinates that the sheet is cut by, and beyond them all of its coordinates in
     * full.
     */
    private void drawCorner(int corner) throws IOException {
        Position at = layout.corners().get(corner);
        Position vertical = UP.times(corner < 2 ? -1 : 1);
        Position horizontal = RIGHT.times(corner == 0 || corner == 3 ? -1 : 1);
        Position nominal = layout.sheet().corners().get(corner);
        boolean graticule = layout.systems().frame(layout.sheet().zone()).isGeographic();
        DoubleFunction<String> text =
                value -> graticule ? angle(value, 2) : Decimals.shortest(Decimals.asTyped(value / 1000));
        pen.text(
                text.apply(nominal.east()),
                2.6,
                at.plus(vertical.times(4)).minus(horizontal.times(0.7)),
                horizontal.times(-1),
                false);
        pen.text(
                text.apply(nominal.north()),
                2.6,
                at.plus(horizontal.times(4)).minus(vertical.times(0.7)),
                vertical.times(-1),
                true);
        Position grid = layout.measures().grid().get(corner);
        Position degrees = layout.measures().geographic().get(corner);
        pen.text(
                "N " + Decimals.fixed(grid.north(), 2) + "   E " + Decimals.fixed(grid.east(), 2) + "     φ "
                        + angle(degrees.north(), 3) + "   λ " + angle(degrees.east(), 3),
                2.3,
                at.plus(vertical.times(OUTER + 2.6)).plus(horizontal.times(OUTER)),
                horizontal.times(-1),
                false);
    }

    /** Without the seconds where there are none. */
    static String angle(double degrees, int decimals) {
        return Dms.format(degrees, decimals)
                .replaceFirst("(\\d)-", "$1°")
                .replaceFirst("(\\d)-", "$1′")
                .replaceFirst("(\\.\\d*?)0*$", "$1")
                .replaceFirst("\\.$", "")
                .concat("″")
                .replaceFirst("′0*″", "′");
    }

    private void drawNeighbour(int side) throws IOException {
        RelatedSheets.Side way = List.of(
                        RelatedSheets.Side.S, RelatedSheets.Side.E, RelatedSheets.Side.N, RelatedSheets.Side.W)
                .get(side);
        Optional<Sheet> next = RelatedSheets.neighbour(layout.systems().series(), layout.sheet(), way);
        Position middle = layout.corners().get(side).midwayTo(layout.corners().get((side + 1) % 4));
        Position onTheLine = Shapes.position(
                org.locationtech.jts.operation.distance.DistanceOp.nearestPoints(
                        Shapes.polygon(layout.neatLine()).getBoundary(), Shapes.point(middle))[0]);
        if (next.isPresent()) {
            pen.text(
                    next.get().name(),
                    2.8,
                    onTheLine.plus(layout.outward(side).times(OUTER + 2.4)),
                    Position.ORIGIN,
                    side % 2 == 1);
        }
    }
}
