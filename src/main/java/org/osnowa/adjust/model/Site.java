package org.osnowa.adjust.model;

import org.osnowa.geodesy.Ellipsoid;
import org.osnowa.geodesy.Geocentric;
import org.osnowa.geodesy.Horizon;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;
import org.osnowa.network.EarthAxis;
import org.osnowa.network.SurveyPoint;

/**
 * A point on the ellipsoid.
 *
 * @param gridNorth the ground step that a metre of grid north makes there
 * @param foot its geocentric place on the ellipsoid
 * @param deflection of the vertical, in radians
 */
record Site(
        Position geographic,
        Position gridNorth,
        Position gridEast,
        double meridianCurvature,
        double normalCurvature,
        Geocentric foot,
        Horizon horizon,
        double undulation,
        Position deflection) {
    static Site of(SurveyPoint point, Position grid, Surface.Curved surface) {
        Projection projection = surface.projection();
        Position geographic = projection.toGeographic(grid);
        Ellipsoid ellipsoid = projection.ellipsoid();
        return new Site(
                geographic,
                projection.groundStep(grid, new Position(1, 0)),
                projection.groundStep(grid, new Position(0, 1)),
                1 / ellipsoid.meridianRadius(geographic.north()),
                1 / ellipsoid.normalRadius(geographic.north()),
                Geocentric.of(geographic, 0, ellipsoid),
                Horizon.at(geographic),
                surface.undulation(point, geographic),
                surface.deflection(point, geographic));
    }

    Position onGrid(Position groundGradient) {
        return new Position(groundGradient.dot(gridNorth), groundGradient.dot(gridEast));
    }

    /** Of the place so high above the ellipsoid. */
    double coordinate(EarthAxis axis, double elevation) {
        return axis.isAngular()
                ? Math.toRadians(axis == EarthAxis.LAT ? geographic.north() : geographic.east())
                : axis.of(foot) + elevation * axis.of(horizon.up());
    }

    /** That coordinate's derivatives by grid north and east. */
    Position gradient(EarthAxis axis, double elevation) {
        return onGrid(
                switch (axis) {
                    case LAT -> new Position(meridianCurvature, 0);
                    case LON -> new Position(0, normalCurvature / Math.cos(Math.toRadians(geographic.north())));
                    case X, Y, Z ->
                        new Position(
                                (1 + elevation * meridianCurvature) * axis.of(horizon.north()),
                                (1 + elevation * normalCurvature) * axis.of(horizon.east()));
                });
    }

    /**
     * What turns the geodesic into the normal section through a target of this elevation: the skew of the normals, and
     * the angle between the two curves (Torge and Müller, "Geodesy", section 6.3.2).
     */
    double toNormalSection(Line line, double elevation) {
        return (meridianCurvature - normalCurvature)
                * Math.sin(2 * line.azimuth())
                / 2
                * (line.length() * line.length() * normalCurvature / 6 - elevation);
    }
}
