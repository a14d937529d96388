package org.osnowa.map.print;

import static org.osnowa.core.Message.message;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.cogo.Similarity;
import org.osnowa.core.DataException;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.layers.sheets.SheetGrid;
import org.osnowa.layers.sheets.SheetMeasures;
import org.osnowa.sheets.Sheet;

/**
 * Where a sheet lies on its page, in millimetres. The margins are those that make Różycki's 800 × 500 mm frame a sheet
 * of
 * 840 × 595 mm ("Odwzorowania kartograficzne stosowane do robót geodezyjnych", I.C.2). A sheet between meridians is
 * turned
 * so that its middle meridian stands upright.
 */
record SheetLayout(
        Sheet sheet, SeriesSystems systems, SheetGrid grid, SheetMeasures measures, Similarity toPage, Position size) {
    static final Position MARGIN = new Position(47.5, 20);

    /** What the lower margin's contents need. */
    private static final double LEAST_WIDTH = 330;

    private static final double LONGEST_SIDE = 5000;

    static SheetLayout of(Sheet sheet, SeriesSystems systems) {
        SheetGrid grid = SheetGrid.of(sheet, systems);
        SheetMeasures measures = SheetMeasures.of(sheet, systems);
        List<Position> corners = measures.grid();
        double tilt =
                corners.get(0).midwayTo(corners.get(1)).azimuthTo(corners.get(2).midwayTo(corners.get(3)));
        double scale = 1000.0 / sheet.scale();
        Similarity upright =
                new Similarity(corners.get(0), Position.ORIGIN, -scale * Math.sin(tilt), scale * Math.cos(tilt));
        Envelope bounds = Shapes.polygon(
                        grid.frame().stream().map(upright::apply).toList())
                .getEnvelopeInternal();
        Position size = new Position(
                bounds.getHeight() + 2 * MARGIN.north(), Math.max(LEAST_WIDTH, bounds.getWidth() + 2 * MARGIN.east()));
        if (Math.max(size.north(), size.east()) > LONGEST_SIDE) {
            throw new DataException(message(
                    "Sheet {0} would be more than 5 m long at 1:{1}, which a PDF cannot hold.",
                    sheet.name(), sheet.scale()));
        }
        return new SheetLayout(
                sheet,
                systems,
                grid,
                measures,
                new Similarity(
                        upright.from(),
                        size.times(0.5).minus(Shapes.position(bounds.centre())),
                        upright.u(),
                        upright.v()),
                size);
    }

    List<Position> onPage(List<Position> positions) {
        return positions.stream().map(toPage::apply).toList();
    }

    /** South-west, south-east, north-east, north-west. */
    List<Position> corners() {
        return onPage(measures.grid());
    }

    List<Position> neatLine() {
        return onPage(grid.frame());
    }

    /** Square to the side from that corner to the next, away from the map. */
    Position outward(int side) {
        Position along = corners().get((side + 1) % 4).minus(corners().get(side));
        return along.right().times(1 / along.length());
    }
}
