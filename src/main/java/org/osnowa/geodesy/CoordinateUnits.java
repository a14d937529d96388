package org.osnowa.geodesy;

import org.osnowa.core.Decimals;

/** What a network's positions and heights count in. Their deviations do too. */
public record CoordinateUnits(Unit plane, Unit height) {
    public static final CoordinateUnits METRES = new CoordinateUnits(Unit.M, Unit.M);

    public boolean areMetres() {
        return plane == Unit.M && height == Unit.M;
    }

    public Position toMetres(Position position) {
        return position.times(plane.toBase(1));
    }

    /** Rounded in the last digits, so that a fixed point comes back as it was given. */
    public Position fromMetres(Position position) {
        return plane == Unit.M
                ? position
                : new Position(
                        Decimals.asTyped(plane.fromBase(position.north())),
                        Decimals.asTyped(plane.fromBase(position.east())));
    }

    public Covariance fromMetres(Covariance covariance) {
        return covariance.times(plane.fromBase(plane.fromBase(1)));
    }
}
