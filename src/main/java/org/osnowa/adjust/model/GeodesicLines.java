package org.osnowa.adjust.model;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;

import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.osnowa.core.DataException;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Axis;

/**
 * The geodesics between points whose unknowns are grid coordinates.
 *
 * <p>With α₁ and α₂ the azimuths at the ends, m the reduced length and M the geodesic scale (Karney, "Algorithms for
 * geodesics", section 3), a step of the far end along α₂ lengthens the line and a step across turns it by 1/m; a step
 * of the near end turns it by −M/m, and turns the meridian there by tan φ / N for each metre east.
 *
 * <p>On the grid, the geodesic serves only for the rigorous reduction, which is renewed at every iteration; the
 * gradients are the straight chord's.
 */
final class GeodesicLines {
    private static final int WANTED =
            GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH | GeodesicMask.REDUCEDLENGTH | GeodesicMask.GEODESICSCALE;

    private final Surface.Curved surface;
    private final Estimate estimate;
    private final Geodesic geodesics;
    private final Site[] sites;

    GeodesicLines(Surface.Curved surface, Model model, Estimate estimate) {
        this.surface = surface;
        this.estimate = estimate;
        geodesics = surface.projection().ellipsoid().geodesics();
        sites = new Site[model.pointCount()];
        model.allPoints()
                .parallel()
                .filter(estimate::isPlaced)
                .forEach(point -> sites[point] = Site.of(model.point(point), estimate.gridPosition(point), surface));
        List<String> outside = model.ids(model.allPoints()
                .filter(point -> estimate.isPlaced(point)
                        && model.uses(point, Axis.NORTH) > 0
                        && Double.isNaN(sites[point].undulation()
                                + sites[point].deflection().length())));
        if (!outside.isEmpty()) {
            throw new DataException(message(
                    "The geoid has no value at {0|point|points} {0}: that is outside its grid, or"
                            + " on a void. Check the coordinates, or give another {--geoid}.",
                    points(outside)));
        }
    }

    Site site(int point) {
        return sites[point];
    }

    Line between(int from, int to) {
        Site near = sites[from];
        Site far = sites[to];
        GeodesicData geodesic = geodesics.Inverse(
                near.geographic().north(),
                near.geographic().east(),
                far.geographic().north(),
                far.geographic().east(),
                WANTED);
        double azimuth = Math.toRadians(geodesic.azi1);
        Position leaving = Position.polar(azimuth, 1);
        // Euler's formula for the curvature in an azimuth.
        double curvature = leaving.north() * leaving.north() * near.meridianCurvature()
                + leaving.east() * leaving.east() * near.normalCurvature();
        if (surface.onGrid() || geodesic.s12 < Line.COINCIDENT) {
            Line chord = Line.straight(estimate.position(to).minus(estimate.position(from)), 0);
            Position along = chord.lengthByTo().times(geodesic.s12 / Math.max(Line.COINCIDENT, chord.length()));
            return new Line(
                    geodesic.s12,
                    azimuth,
                    curvature,
                    along.times(-1),
                    along,
                    chord.azimuthByFrom(),
                    chord.azimuthByTo());
        }
        Position arriving = Position.polar(Math.toRadians(geodesic.azi2), 1);
        Position meridianTurn =
                new Position(0, Math.tan(Math.toRadians(near.geographic().north())) * near.normalCurvature());
        return new Line(
                geodesic.s12,
                azimuth,
                curvature,
                near.onGrid(leaving.times(-1)),
                far.onGrid(arriving),
                near.onGrid(leaving.right().times(-geodesic.M12 / geodesic.m12).plus(meridianTurn)),
                far.onGrid(arriving.right().times(1 / geodesic.m12)));
    }
}
