package org.osnowa.adjust.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;

/**
 * The present values of the unknowns, which the iteration improves in place. Positions are reduced to the network's
 * centre, so that the millions of a grid coordinate cost no digits.
 */
public final class Estimate {
    private final Position centre;
    private final double[] north;
    private final double[] east;
    private final double[] orientation;

    /** With no point placed yet. */
    public Estimate(Model model, Position centre) {
        this.centre = centre;
        north = new double[model.pointCount()];
        east = new double[model.pointCount()];
        orientation = new double[model.setCount()];
        Arrays.fill(north, Double.NaN);
    }

    /** With the points that have coordinates in their places. */
    public static Estimate given(Model model) {
        List<Position> known = IntStream.range(0, model.pointCount())
                .mapToObj(point -> model.point(point).position())
                .filter(Objects::nonNull)
                .toList();
        Position mean = known.isEmpty() ? Position.ORIGIN : Position.mean(known);
        Estimate estimate = new Estimate(model, new Position(Math.rint(mean.north()), Math.rint(mean.east())));
        for (int point = 0; point < model.pointCount(); point++) {
            Position position = model.point(point).position();
            if (position != null) {
                estimate.place(point, position.minus(estimate.centre));
            }
        }
        return estimate;
    }

    public boolean isPlaced(int point) {
        return !Double.isNaN(north[point]);
    }

    /** Reduced to the centre. */
    public Position position(int point) {
        return new Position(north[point], east[point]);
    }

    /** In the network's own coordinates. */
    public Position gridPosition(int point) {
        return toGrid(position(point));
    }

    public Position toGrid(Position reduced) {
        return centre.plus(reduced);
    }

    public void place(int point, Position position) {
        north[point] = position.north();
        east[point] = position.east();
    }

    public void remove(int point) {
        north[point] = Double.NaN;
    }

    public double orientation(int set) {
        return orientation[set];
    }

    void turn(int set, double angle) {
        orientation[set] += angle;
    }

    /** Orients each set by the median of those of these observations that are its directions. */
    public void orientSets(Model model, int[] observations) {
        Map<Integer, DoubleStream.Builder> zeros = new HashMap<>();
        for (int i : observations) {
            if (model.set(i) != Model.NONE) {
                double azimuth = position(model.station(i)).azimuthTo(position(model.target(i)));
                zeros.computeIfAbsent(model.set(i), set -> DoubleStream.builder())
                        .add(azimuth - model.observation(i).value());
            }
        }
        zeros.forEach(
                (set, values) -> orientation[set] = Angles.median(values.build().toArray()));
    }
}
