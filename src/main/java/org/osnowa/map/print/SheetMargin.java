package org.osnowa.map.print;

import static org.osnowa.core.Message.tr;
import static org.osnowa.map.print.PdfPage.RIGHT;
import static org.osnowa.map.print.PdfPage.UP;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.crs.Crs;
import org.osnowa.crs.CrsText;
import org.osnowa.geodesy.Position;
import org.osnowa.sheets.RelatedSheets;
import org.osnowa.sheets.Sheet;

/** What a printed sheet says above and below its frame. */
record SheetMargin(SheetLayout layout, PdfPage pen) {
    static final double LEGEND_WIDTH = 130;

    /** The lower margin's contents stand between these heights. */
    static final double FOOT = 5;

    private static final double HEAD = 28;
    private static final double SIDE = 8;
    private static final Position NEIGHBOUR = new Position(6.5, 17);

    void draw(@Nullable String place, List<String> notes) throws IOException {
        Sheet sheet = layout.sheet();
        Position size = layout.size();
        double top = size.north() - 12;
        pen.text(sheet.name(), 7, new Position(top - 5, size.east() - SIDE), RIGHT.times(-1), false);
        if (place != null) {
            pen.text(
                    place,
                    pen.sizeToFit(place, 9, 0.3 * size.east()),
                    new Position(top - 5, size.east() / 2),
                    Position.ORIGIN,
                    false);
        }
        pen.text(layout.systems().series().title(), 4.2, new Position(top, SIDE), RIGHT, false);
        pen.paragraphs(
                systemInWords(), 2.5, new Position(top - 3.5, SIDE), new Position(12, 0.33 * size.east() - SIDE));
        pen.text(
                MapPage.scaleText(sheet.scale()), 4.5, new Position(HEAD - 1, size.east() / 2), Position.ORIGIN, false);
        drawScaleBar(new Position(HEAD - 7.5, size.east() / 2));
        pen.paragraphs(
                notes,
                2.3,
                new Position(HEAD, SIDE),
                new Position(HEAD - FOOT, (size.east() - LEGEND_WIDTH) / 2 - SIDE - 3));
        drawNorths(new Position(FOOT + 3, size.east() - SIDE - 3 * NEIGHBOUR.east() - 22));
        drawNeighbours(new Position(FOOT + 1.5 * NEIGHBOUR.north(), size.east() - SIDE - 1.5 * NEIGHBOUR.east()));
    }

    private List<String> systemInWords() {
        Crs grid = layout.grid().mapGrid();
        Crs frame = layout.systems().frame(layout.sheet().zone());
        return List.of(
                tr("Coordinate system: {0}", grid.label()),
                tr("Datum: {0}; ellipsoid: {1}", CrsText.datumName(frame), CrsText.ellipsoidName(frame)));
    }

    private void drawScaleBar(Position middle) throws IOException {
        int scale = layout.sheet().scale();
        double metres = Decimals.roundDownToNice(0.1 * scale);
        double length = 1000 * metres / scale;
        Position start = middle.minus(RIGHT.times(length / 2));
        IntFunction<Position> tenth = k -> start.plus(RIGHT.times(length * k / 10));
        pen.line(0.15, true, List.of(start, tenth.apply(10), tenth.apply(10).plus(UP), start.plus(UP)));
        for (int k = 0; k < 10; k += 2) {
            pen.fill(List.of(
                    tenth.apply(k),
                    tenth.apply(k + 1),
                    tenth.apply(k + 1).plus(UP),
                    tenth.apply(k).plus(UP)));
        }
        for (int k = 0; k <= 10; k += 5) {
            String label = Decimals.shortest(metres * k / 10 / (metres > 1000 ? 1000 : 1))
                    + (k < 10 ? "" : metres > 1000 ? " km" : " m");
            pen.text(label, 2.3, tenth.apply(k).minus(UP.times(0.8)), UP.times(-1), false);
        }
    }

    /** The angle between the two is drawn larger than it is, but to the right side. */
    private void drawNorths(Position foot) throws IOException {
        double convergence = layout.measures().convergence();
        double side = convergence < 0 ? -1 : 1;
        Position trueNorth = foot.plus(UP.times(15));
        Position gridNorth =
                foot.plus(Position.polar(side * Math.toRadians(Math.abs(convergence) < 1 / 7200.0 ? 0 : 14), 14));
        pen.line(0.2, false, List.of(trueNorth, foot, gridNorth));
        pen.fill(List.of(
                trueNorth.plus(UP.times(1.5)),
                trueNorth.plus(new Position(-1, 0.7)),
                trueNorth.plus(new Position(-1, -0.7))));
        pen.text(tr("true north"), 2.1, trueNorth.minus(RIGHT.times(1.3 * side)), RIGHT.times(-side), false);
        pen.text(tr("grid north"), 2.1, gridNorth.plus(new Position(-3, 0.5 * side)), RIGHT.times(side), false);
        pen.text(tr("convergence {0}", SheetFrame.angle(convergence, 0)), 2.1, foot.minus(UP), UP.times(-1), false);
    }

    private void drawNeighbours(Position middle) throws IOException {
        pen.text(tr("Adjoining sheets"), 2.1, middle.plus(UP.times(1.5 * NEIGHBOUR.north() + 0.8)), UP, false);
        drawCell(layout.sheet(), middle, 0.5);
        for (RelatedSheets.Side side : RelatedSheets.Side.values()) {
            Position step = side.step();
            Optional<Sheet> next = RelatedSheets.neighbour(layout.systems().series(), layout.sheet(), side);
            if (next.isPresent()) {
                drawCell(
                        next.get(),
                        middle.plus(new Position(step.north() * NEIGHBOUR.north(), step.east() * NEIGHBOUR.east())),
                        0.12);
            }
        }
    }

    private void drawCell(Sheet sheet, Position middle, double lineWidth) throws IOException {
        pen.box(lineWidth, middle.minus(NEIGHBOUR.times(0.5)), NEIGHBOUR);
        pen.text(
                sheet.name(), pen.sizeToFit(sheet.name(), 2.3, NEIGHBOUR.east() - 1.2), middle, Position.ORIGIN, false);
    }
}
