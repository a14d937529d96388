package org.osnowa.adjust;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Equations;
import org.osnowa.linalg.Cholesky;
import org.osnowa.linalg.SparseVector;

/**
 * Finds the points that can move without changing any observation.
 *
 * <p>A vanished pivot shows such a motion. In a large network rounding can hide it, so a step of inverse iteration also
 * looks for the weakest motion, and measures on the design matrix itself how much the observations resist it.
 */
final class LooseMotion {
    /** Resistance, as a share of what the same shifts would meet one by one, that is no more than rounding. */
    private static final double NO_RESISTANCE = 1e-16;
    /** A point takes part in a motion if it moves by this share of the largest shift. */
    private static final double MOVES = 1e-6;

    private LooseMotion() {}

    static int[] points(Equations equations, Cholesky factor) {
        Random random = new Random(1);
        double[] motion;
        if (factor.heldUnknowns().length > 0) {
            motion = factor.nullVector(held -> 1 + random.nextDouble());
        } else {
            motion = factor.solve(IntStream.range(0, equations.unknowns().count())
                    .mapToDouble(i -> random.nextGaussian() * Math.sqrt(factor.diagonal(i)))
                    .toArray());
            if (!isUnresisted(equations, factor, motion)) {
                return new int[0];
            }
        }
        double[] shifts = IntStream.range(0, equations.model().pointCount())
                .mapToDouble(point -> equations.unknowns().shift(point, motion).length())
                .toArray();
        double largest = Arrays.stream(shifts).max().orElse(0);
        return IntStream.range(0, shifts.length)
                .filter(point -> shifts[point] > MOVES * largest)
                .toArray();
    }

    private static boolean isUnresisted(Equations equations, Cholesky factor, double[] motion) {
        double resistance = 0;
        SparseVector row = new SparseVector();
        for (int observation : equations.unknowns().observations()) {
            equations.linearise(observation, row);
            resistance += Math.pow(
                    row.dot(motion) / equations.model().observation(observation).sd(), 2);
        }
        return resistance
                < NO_RESISTANCE
                        * IntStream.range(0, motion.length)
                                .mapToDouble(i -> factor.diagonal(i) * motion[i] * motion[i])
                                .sum();
    }
}
