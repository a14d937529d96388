package org.osnowa.geodesy;

import java.util.List;

/**
 * Roussilhe's quasi-stereographic projection, by his series to the fifth power of the arcs from the origin along the
 * meridian and the parallel. The series is what defines the grids drawn in it, and what PROJ computes; the inverse is
 * its exact one, by iteration. It is meant for some 600 km around the origin, and refuses beyond 3000 km.
 */
public final class Roussilhe implements Projection {
    private static final double FARTHEST_METRES = 3e6;
    private static final int MOST_STEPS = 60;

    /** coefficient · sᵐ · pⁿ, for the meridian arc s and the parallel arc p, in semi-major axes. */
    private record Term(int meridian, int parallel, double coefficient) {}

    private final Ellipsoid ellipsoid;
    private final Position origin;
    private final double scale;
    private final Position falseOrigin;
    private final GaussKruger meridian;
    private final List<Term> north;
    private final List<Term> east;

    public Roussilhe(Ellipsoid ellipsoid, Position origin, double scale, Position falseOrigin) {
        this.ellipsoid = ellipsoid;
        this.origin = origin;
        this.scale = scale;
        this.falseOrigin = falseOrigin;
        meridian = new GaussKruger(ellipsoid, origin, 1, Position.ORIGIN);
        double normal = ellipsoid.normalRadius(origin.north()) / ellipsoid.major();
        double k = ellipsoid.major() / (normal * ellipsoid.meridianRadius(origin.north()));
        double e = 1 - 1 / (normal * normal);
        double t = Math.tan(Math.toRadians(origin.north()));
        double tt = t * t;
        north = List.of(
                new Term(1, 0, 1),
                new Term(0, 2, t / (2 * normal)),
                new Term(3, 0, k / 12),
                new Term(1, 2, k * (1 + 2 * tt - 2 * e) / 4),
                new Term(0, 4, k * t * (2 - tt) / (24 * normal)),
                new Term(2, 2, k * t * (5 + 4 * tt) / (8 * normal)),
                new Term(1, 4, k * k * (2 + 5 * tt - 6 * tt * tt) / 48),
                new Term(3, 2, k * k * (5 + 19 * tt + 12 * tt * tt) / 24),
                new Term(5, 0, k * k / 120));
        east = List.of(
                new Term(0, 1, 1),
                new Term(2, 1, k / 4),
                new Term(0, 3, k * (1 + 2 * e - 2 * tt) / 12),
                new Term(1, 3, -k * t * (1 + 4 * tt) / (12 * normal)),
                new Term(4, 1, k * k / 24),
                new Term(2, 3, k * k * (1 - 11 * tt - 12 * tt * tt) / 24),
                new Term(0, 5, k * k * (2 - 11 * tt + 2 * tt * tt) / 240));
    }

    @Override
    public Ellipsoid ellipsoid() {
        return ellipsoid;
    }

    @Override
    public Position toGrid(Position geographic) {
        Position arcs = new Position(
                meridian.toGrid(new Position(geographic.north(), origin.east())).north(),
                Math.toRadians(Math.IEEEremainder(geographic.east() - origin.east(), 360))
                        * parallelRadius(geographic.north()));
        return arcs.length() > FARTHEST_METRES
                ? new Position(Double.NaN, Double.NaN)
                : falseOrigin.plus(series(arcs).times(scale));
    }

    @Override
    public Position toGeographic(Position grid) {
        Position wanted = grid.minus(falseOrigin).times(1 / scale);
        Position arcs = wanted;
        for (int step = 0; step < MOST_STEPS && wanted.length() < FARTHEST_METRES; step++) {
            Position miss = wanted.minus(series(arcs));
            arcs = arcs.plus(miss);
            if (miss.length() < 1e-9) {
                double latitude =
                        meridian.toGeographic(new Position(arcs.north(), 0)).north();
                return new Position(latitude, origin.east() + Math.toDegrees(arcs.east() / parallelRadius(latitude)));
            }
        }
        return new Position(Double.NaN, Double.NaN);
    }

    private double parallelRadius(double latitude) {
        return ellipsoid.normalRadius(latitude) * Math.cos(Math.toRadians(latitude));
    }

    private Position series(Position arcs) {
        return new Position(sum(north, arcs), sum(east, arcs)).times(ellipsoid.major());
    }

    private double sum(List<Term> terms, Position arcs) {
        double sum = 0;
        for (Term term : terms) {
            double product = term.coefficient;
            for (int power = 0; power < term.meridian + term.parallel; power++) {
                product *= (power < term.meridian ? arcs.north() : arcs.east()) / ellipsoid.major();
            }
            sum += product;
        }
        return sum;
    }
}
