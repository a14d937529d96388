package org.osnowa.geodesy;

import java.util.Optional;
import java.util.stream.Stream;
import org.osnowa.core.Decimals;

/** The unit of an observed value, paired with the small unit of its deviation and residual. */
public enum Unit {
    M(1, 1000, "mm"),
    FT(0.3048, 304.8, "mm"),
    US_FT(1200 / 3937.0, 1_200_000 / 3937.0, "mm"),
    GON(Math.PI / 200, 10_000, "cc"),
    DEG(Math.PI / 180, 3600, "″"),
    DMS(Math.PI / 180, 3600, "″");

    private final double size;
    private final double smallPerUnit;
    private final String smallSymbol;

    Unit(double size, double smallPerUnit, String smallSymbol) {
        this.size = size;
        this.smallPerUnit = smallPerUnit;
        this.smallSymbol = smallSymbol;
    }

    /** The unit of length that has so many metres. */
    public static Optional<Unit> ofMetres(double metres) {
        return Stream.of(M, FT, US_FT)
                .filter(unit -> Math.abs(unit.size - metres) < 1e-9)
                .findAny();
    }

    public boolean isAngular() {
        return this == GON || this == DEG || this == DMS;
    }

    /** To metres or radians. */
    public double toBase(double value) {
        return value * size;
    }

    /** From metres or radians; {@link #DMS} gives decimal degrees. */
    public double fromBase(double value) {
        return value / size;
    }

    public double smallToBase(double value) {
        return value * size / smallPerUnit;
    }

    public double smallFromBase(double value) {
        return value / size * smallPerUnit;
    }

    public String smallSymbol() {
        return smallSymbol;
    }

    /** Reads a value in this unit as metres or radians, or throws {@link IllegalArgumentException}. */
    public double parse(String text) {
        if ((this == DMS || this == DEG) && Dms.matches(text)) {
            return toBase(Dms.parse(text));
        }
        if (this == DMS) {
            // 51.0929 might be packed 51°09′29″ or decimal degrees; only whole degrees are safe.
            double degrees = Decimals.parse(text).orElse(Double.NaN);
            return toBase(degrees == Math.rint(degrees) ? degrees : Dms.parse(text));
        }
        return toBase(Decimals.require(text));
    }

    /** Writes metres or radians in this unit, to the digits that a report shows. */
    public String format(double value) {
        return switch (this) {
            case M, FT, US_FT -> Decimals.fixed(fromBase(value), 4);
            case GON -> Decimals.fixed(fromBase(value), 5);
            case DEG -> Decimals.fixed(fromBase(value), 6);
            case DMS -> Dms.format(fromBase(value), 2);
        };
    }
}
