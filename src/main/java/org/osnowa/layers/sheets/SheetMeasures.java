package org.osnowa.layers.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Ellipsoid;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;
import org.osnowa.sheets.Sheet;

/**
 * A sheet's corners and sizes. Corners run south-west, south-east, north-east, north-west; lengths are the south, east,
 * north and west sides, then the diagonal from the south-west.
 *
 * @param ground on the ellipsoid: the arc of a parallel where the side is one, else the geodesic
 * @param paper in millimetres between the corners, at the sheet's scale in its map grid
 * @param convergence the true azimuth of grid north at the centre, in degrees
 */
public record SheetMeasures(
        Crs mapGrid,
        List<Position> geographic,
        List<Position> grid,
        List<Double> ground,
        List<Double> paper,
        double area,
        double convergence) {
    private static final int[][] ENDS = {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 2}};
    /** Gauss's two points on each axis, which integrate a cubic exactly. */
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    private static final Map<Ellipsoid, Geodesic> GEODESICS = new ConcurrentHashMap<>();

    public static SheetMeasures of(Sheet sheet, SeriesSystems systems) {
        Crs frame = systems.frame(sheet.zone());
        Crs mapGrid = systems.mapGrid(sheet);
        Projection own = frame.projection();
        Ellipsoid ellipsoid = own.ellipsoid();
        boolean graticule = frame.isGeographic();
        List<Position> geographic =
                sheet.corners().stream().map(own::toGeographic).toList();
        List<Position> grid = graticule
                ? geographic.stream().map(mapGrid.projection()::toGrid).toList()
                : sheet.corners();
        double span = Math.toRadians(sheet.east() - sheet.west());
        List<Double> ground = new ArrayList<>();
        List<Double> paper = new ArrayList<>();
        for (int[] ends : ENDS) {
            Position from = geographic.get(ends[0]);
            Position to = geographic.get(ends[1]);
            ground.add(
                    graticule && from.north() == to.north()
                            ? span * ellipsoid.normalRadius(from.north()) * Math.cos(Math.toRadians(from.north()))
                            : GEODESICS
                                    .computeIfAbsent(ellipsoid, Ellipsoid::geodesics)
                                    .Inverse(from.north(), from.east(), to.north(), to.east(), GeodesicMask.DISTANCE)
                                    .s12);
            paper.add(1000 * grid.get(ends[0]).distanceTo(grid.get(ends[1])) / sheet.scale());
        }
        double area = graticule
                ? span * (ellipsoid.zoneArea(sheet.north()) - ellipsoid.zoneArea(sheet.south()))
                : projectedArea(sheet, own);
        Position centre = graticule ? mapGrid.projection().toGrid(sheet.centre()) : sheet.centre();
        return new SheetMeasures(
                mapGrid,
                geographic,
                grid,
                ground,
                paper,
                area,
                Math.toDegrees(mapGrid.projection().convergence(centre)));
    }

    private static double projectedArea(Sheet sheet, Projection projection) {
        double height = sheet.north() - sheet.south();
        double width = sheet.east() - sheet.west();
        return width
                * height
                * IntStream.range(0, 4)
                        .mapToDouble(k -> 0.25
                                / projection.areaScale(sheet.centre()
                                        .plus(new Position(
                                                (k < 2 ? GAUSS : -GAUSS) * height,
                                                (k % 2 == 0 ? GAUSS : -GAUSS) * width))))
                        .sum();
    }
}
