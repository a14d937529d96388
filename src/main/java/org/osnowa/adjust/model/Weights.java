package org.osnowa.adjust.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.osnowa.linalg.Kernels;
import org.osnowa.network.ObservationType;

/**
 * The stochastic model as it stands: the stated deviations, a scale for each type from its variance component, and a
 * share of its weight for each observation, which blunder detection lowers and which is 0 for one that is left out.
 */
public final class Weights {
    private static final double USUAL_LENGTH_SD = 0.003;
    private static final double USUAL_ANGLE_SD = 1e-5;

    /** The observations of a correlated group that take part. */
    public record Block(List<Integer> members, RealMatrix covariance, RealMatrix weight) {}

    private final Model model;
    private final double[] share;
    private final BitSet correlated = new BitSet();
    private final Map<ObservationType, Double> scales = new EnumMap<>(ObservationType.class);
    private final double[] sd;

    /** Until a weight changes. */
    private @Nullable List<Block> blocks;

    public Weights(Model model) {
        this.model = model;
        share = new double[model.observationCount()];
        Arrays.fill(share, 1);
        model.groups().forEach(group -> group.members().forEach(correlated::set));
        sd = model.allObservations().mapToDouble(i -> model.observation(i).sd()).toArray();
        if (Arrays.stream(sd).anyMatch(stated -> stated == 0)) {
            double length = medianSd(false, USUAL_LENGTH_SD);
            double angle = medianSd(true, USUAL_ANGLE_SD);
            Arrays.setAll(
                    sd,
                    i -> sd[i] > 0
                            ? sd[i]
                            : model.observation(i).quantity().type().isAngular()
                                    ? angle
                                    : model.observation(i).unit().isAngular() ? length / Surface.RADIUS : length);
        }
    }

    private double medianSd(boolean angular, double otherwise) {
        double[] stated = model.allObservations()
                .filter(i -> sd[i] > 0 && model.observation(i).unit().isAngular() == angular)
                .mapToDouble(i -> sd[i])
                .sorted()
                .toArray();
        return stated.length == 0 ? otherwise : stated[stated.length / 2];
    }

    /** For an exact constraint, a deviation like its neighbours', which only conditions the equations. */
    public double sd(int observation) {
        return sd[observation];
    }

    /** For an observation that is not correlated. */
    public double weight(int observation) {
        return share[observation] / (sd[observation] * sd[observation]);
    }

    public boolean takesPart(int observation) {
        return share[observation] > 0;
    }

    public boolean isCorrelated(int observation) {
        return correlated.get(observation);
    }

    public void setShare(int observation, double value) {
        share[observation] = value;
        blocks = null;
    }

    /** By how much the stated deviations of a type have been multiplied. */
    public double scale(ObservationType type) {
        return scales.getOrDefault(type, 1.0);
    }

    public void rescale(ObservationType type, double factor) {
        scales.put(type, scale(type) * factor);
        blocks = null;
        model.allObservations()
                .filter(i -> model.observation(i).quantity().type() == type)
                .forEach(i -> sd[i] *= factor);
    }

    /** A lower share raises a variance alone, which in the limit leaves the observation out. */
    public List<Block> blocks() {
        if (blocks == null) {
            blocks = model.groups().stream()
                    .<Block>mapMulti((group, found) -> {
                        int[] kept = IntStream.range(0, group.members().size())
                                .filter(k -> takesPart(group.members().get(k)))
                                .toArray();
                        if (kept.length > 0) {
                            found.accept(block(group, kept, i -> share[i]));
                        }
                    })
                    .toList();
        }
        return blocks;
    }

    /** Of these members of one group, with their full weights, whether they take part or not. */
    public Block block(List<Integer> members) {
        CorrelatedGroup group = model.groups().stream()
                .filter(any -> any.members().containsAll(members))
                .findFirst()
                .orElseThrow();
        return block(group, members.stream().mapToInt(group.members()::indexOf).toArray(), any -> 1);
    }

    private Block block(CorrelatedGroup group, int[] kept, IntToDoubleFunction shares) {
        List<Integer> members =
                Arrays.stream(kept).mapToObj(group.members()::get).toList();
        RealMatrix covariance = group.correlations().getSubMatrix(kept, kept);
        for (int a = 0; a < kept.length; a++) {
            for (int b = 0; b < kept.length; b++) {
                covariance.multiplyEntry(
                        a,
                        b,
                        sd[members.get(a)] * sd[members.get(b)] / (a == b ? shares.applyAsDouble(members.get(a)) : 1));
            }
        }
        // The threshold is absolute, and variances in radians are tiny.
        return new Block(
                members,
                covariance,
                new CholeskyDecomposition(covariance, 1e-9, 0).getSolver().getInverse());
    }

    /** P · v, without the exact constraints. */
    public double[] weighted(double[] residuals) {
        double[] weighted = model.allObservations()
                .mapToDouble(i -> model.observation(i).isExact() ? 0 : weight(i) * residuals[i])
                .toArray();
        for (Block block : blocks()) {
            double[] product = block.weight()
                    .operate(block.members.stream()
                            .mapToDouble(i -> residuals[i])
                            .toArray());
            IntStream.range(0, product.length).forEach(k -> weighted[block.members.get(k)] = product[k]);
        }
        return weighted;
    }

    /** vᵀ · P · v. */
    public double squares(double[] residuals) {
        return Kernels.dot(weighted(residuals), residuals);
    }
}
