package org.osnowa.io.field;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Position;

/**
 * A turn, a scale and a shift that take places from a setup's own frame to another: p′ = origin + scale · R(turn) · p.
 * It is fitted by least squares, in closed form from the sums of dot and cross products.
 */
record Placement(Position origin, double turn, double scale) {
    /** One point in both frames. */
    record Pair(Position from, Position to) {}

    /**
     * With one pair and no origin, or with coinciding places, the turn is 0.
     *
     * @param origin null where that is to be fitted too
     */
    static Placement fitted(List<Pair> pairs, @Nullable Position origin, boolean scaled) {
        Position from = origin == null ? mean(pairs, Pair::from) : Position.ORIGIN;
        Position to = origin == null ? mean(pairs, Pair::to) : origin;
        double dot = 0;
        double cross = 0;
        double squares = 0;
        for (Pair pair : pairs) {
            Position a = pair.from.minus(from);
            Position b = pair.to.minus(to);
            dot += a.north() * b.north() + a.east() * b.east();
            cross += a.north() * b.east() - a.east() * b.north();
            squares += a.length() * a.length();
        }
        Placement turned = new Placement(
                Position.ORIGIN, Math.atan2(cross, dot), scaled && squares > 0 ? Math.hypot(dot, cross) / squares : 1);
        return new Placement(to.minus(turned.apply(from)), turned.turn, turned.scale);
    }

    private static Position mean(List<Pair> pairs, Function<Pair, Position> side) {
        return pairs.stream().map(side).reduce(Position.ORIGIN, Position::plus).times(1.0 / pairs.size());
    }

    Position apply(Position local) {
        return origin.plus(Position.polar(Position.ORIGIN.azimuthTo(local) + turn, scale * local.length()));
    }

    double miss(Pair pair) {
        return apply(pair.from).distanceTo(pair.to);
    }
}
