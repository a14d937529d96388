package org.osnowa.adjust.diagnosis;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Weights;
import org.osnowa.linalg.Cholesky;

/**
 * Finds a motion of the unknowns that changes no observation.
 *
 * <p>A vanished pivot shows one. In a large network rounding can hide it, so a step of inverse iteration also looks for
 * the weakest motion, and measures on the design matrix itself how much the observations resist it.
 */
public final class LooseMotion {
    /** Resistance, as a share of what the same shifts would meet one by one, that is no more than rounding. */
    private static final double NO_RESISTANCE = 1e-16;

    private LooseMotion() {}

    /** The factor's held unknowns are those of the datum, which count as resisting. */
    public static Optional<double[]> of(Equations equations, Weights weights, Cholesky factor, int[] held) {
        Random random = new Random(1);
        if (Arrays.stream(factor.heldUnknowns()).anyMatch(unknown -> factor.diagonal(unknown) >= 0)) {
            return Optional.of(
                    factor.nullVector(unknown -> factor.diagonal(unknown) >= 0 ? 1 + random.nextDouble() : 0));
        }
        double[] stiffness = IntStream.range(0, equations.unknowns().size())
                .mapToDouble(unknown -> Math.max(0, factor.diagonal(unknown)))
                .toArray();
        double[] motion = factor.solve(Arrays.stream(stiffness)
                .map(own -> random.nextGaussian() * Math.sqrt(own))
                .toArray());
        double[] resistance = new double[equations.model().observationCount()];
        equations.forEach((i, equation) ->
                resistance[i] = weights.weight(i) * Math.pow(equation.row().dot(motion), 2));
        IntToDoubleFunction alone = unknown -> stiffness[unknown] * motion[unknown] * motion[unknown];
        double met = Arrays.stream(resistance).sum()
                + Arrays.stream(held).mapToDouble(alone).sum();
        // Exact constraints may leave nothing to move, and then the motion is rounding itself.
        boolean moves = equations.unknowns().longestMove(motion) > 1e-9;
        return moves
                        && met
                                < NO_RESISTANCE
                                        * IntStream.range(0, motion.length)
                                                .mapToDouble(alone)
                                                .sum()
                ? Optional.of(motion)
                : Optional.empty();
    }
}
