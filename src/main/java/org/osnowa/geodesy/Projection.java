package org.osnowa.geodesy;

/** A map projection. Geographic positions have the latitude as north and the longitude as east, in degrees. */
public interface Projection {
    Ellipsoid ellipsoid();

    Position toGeographic(Position grid);

    Position toGrid(Position geographic);

    /** The same map, counted in metres east and north. */
    default Projection metric() {
        return this;
    }

    /** The step on the ellipsoid, in metres north and east, that a step of one grid unit from here makes. */
    default Position groundStep(Position grid, Position unitStep) {
        double reach = 50;
        Position behind = toGeographic(grid.minus(unitStep.times(reach)));
        Position ahead = toGeographic(grid.plus(unitStep.times(reach)));
        double latitude = (behind.north() + ahead.north()) / 2;
        return new Position(
                        Math.toRadians(ahead.north() - behind.north())
                                * ellipsoid().meridianRadius(latitude),
                        Angles.signed(Math.toRadians(ahead.east() - behind.east()))
                                * ellipsoid().normalRadius(latitude)
                                * Math.cos(Math.toRadians(latitude)))
                .times(0.5 / reach);
    }

    /** Grid length over ellipsoidal length, along grid north; in a conformal projection, in any direction. */
    default double scale(Position grid) {
        return 1 / groundStep(grid, new Position(1, 0)).length();
    }

    /** Grid area over ellipsoidal area. */
    default double areaScale(Position grid) {
        return 1 / groundStep(grid, new Position(1, 0)).cross(groundStep(grid, new Position(0, 1)));
    }

    /** The true azimuth of grid north, in radians. */
    default double convergence(Position grid) {
        return groundStep(grid, new Position(1, 0)).azimuth();
    }
}
