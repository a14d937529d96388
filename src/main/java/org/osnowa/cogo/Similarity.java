package org.osnowa.cogo;

import java.util.List;
import org.osnowa.geodesy.Position;

/**
 * A shift, a clockwise rotation and a change of scale: {@code from} goes to {@code to}, and a step s from it becomes
 * v · s + u · (s turned right), so that u = scale · sin(rotation) and v = scale · cos(rotation).
 */
public record Similarity(Position from, Position to, double u, double v) {
    /** The least-squares fit (Helmert's) of two or more pairs; exact for two. The sources must not all coincide. */
    public static Similarity fit(List<Position> sources, List<Position> targets) {
        Position from = Position.mean(sources);
        Position to = Position.mean(targets);
        double across = 0;
        double along = 0;
        double spread = 0;
        for (int i = 0; i < sources.size(); i++) {
            Position source = sources.get(i).minus(from);
            Position target = targets.get(i).minus(to);
            across += source.cross(target);
            along += source.dot(target);
            spread += source.dot(source);
        }
        return new Similarity(from, to, across / spread, along / spread);
    }

    public Position apply(Position position) {
        Position step = position.minus(from);
        return to.plus(step.times(v)).plus(step.right().times(u));
    }

    public double rotation() {
        return Math.atan2(u, v);
    }

    public double scale() {
        return Math.hypot(u, v);
    }
}
