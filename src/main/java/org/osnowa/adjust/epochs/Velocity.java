package org.osnowa.adjust.epochs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.network.Axis;

/**
 * A point's speed along one axis, in metres a year: the slope of a weighted line through its places. They count as
 * independent, the first with half the variance of the best displacement, which is exact for two epochs.
 */
public record Velocity(double value, double sd) {
    /** The years are those of all epochs. Not a number where the point has no displacement on that axis. */
    public static Velocity of(List<@Nullable Displacement> later, List<Double> years, Axis axis) {
        List<double[]> places = new ArrayList<>();
        for (int k = 0; k < later.size(); k++) {
            Displacement one = later.get(k);
            if (one != null && !Double.isNaN(one.along(axis))) {
                places.add(
                        new double[] {years.get(k + 1) - years.get(0), one.along(axis), one.sd(axis) * one.sd(axis)});
            }
        }
        double start = places.stream().mapToDouble(place -> place[2]).min().orElse(Double.NaN) / 2;
        double weights = 1 / start;
        double times = 0;
        double squares = 0;
        double values = 0;
        double products = 0;
        for (double[] place : places) {
            double weight = 1 / (place[2] - start);
            weights += weight;
            times += weight * place[0];
            squares += weight * place[0] * place[0];
            values += weight * place[1];
            products += weight * place[0] * place[1];
        }
        double spread = squares - times * times / weights;
        return new Velocity((products - times * values / weights) / spread, 1 / Math.sqrt(spread));
    }
}
