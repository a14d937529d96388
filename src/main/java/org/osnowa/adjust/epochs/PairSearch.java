package org.osnowa.adjust.epochs;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.Fit;
import org.osnowa.adjust.JointTest;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;

/** Finds which reference points are congruent between two epochs, and then how far the others moved. */
final class PairSearch {
    private final Epoch first;
    private final Epoch later;
    private final Job job;
    private final Differences differences;
    private final PooledVariance pooled;
    private final List<String> common;
    private final List<Comparison.Congruence> tests = new ArrayList<>();
    private HeldPoints held;

    PairSearch(Epoch first, Epoch later, Set<String> reference, Job job) {
        this.first = first;
        this.later = later;
        this.job = job;
        pooled = PooledVariance.of(first.adjustment(), later.adjustment());
        Differences unfitted = new Differences(first, later, List.of());
        common = first.ids().stream().filter(id -> unfitted.axes(id).length > 0).toList();
        if (common.isEmpty()) {
            throw new DataException(message(
                    "{0} and {1} have no position and no height in common. A point needs the same name in both.",
                    first.name(), later.name()));
        }
        differences = unfitted.fittedOn(common);
        List<String> tested = common.stream().filter(reference::contains).toList();
        requireEnough(tested, List.of());
        held = new HeldPoints(differences, tested, job);
        while (true) {
            double statistic = held.squares() / (held.rank() * pooled.variance());
            double critical = pooled.critical(held.rank());
            String worst = statistic > critical ? held.worst() : null;
            tests.add(new Comparison.Congruence(held.ids().size(), held.rank(), statistic, critical, worst));
            if (worst == null) {
                break;
            }
            requireEnough(held.ids().stream().filter(id -> !id.equals(worst)).toList(), removed());
            held = held.without(worst, job);
        }
    }

    /** Positions and heights each need enough points to check each other. */
    private void requireEnough(List<String> ids, List<String> removed) {
        for (int axis : new int[] {0, 2}) {
            int needed = axis == 0 ? differences.fewestPlaced() : 2;
            if (common.stream().anyMatch(id -> differences.has(id, axis))
                    && ids.stream().filter(id -> differences.has(id, axis)).count() < needed) {
                throw new DataException(message(
                        "Too few stable points between {0} and {1}: it takes {2} that agree in {3}. {4} Name more in"
                                + " {--reference}, or look for a blunder or a wrong scale in an epoch.",
                        first.name(),
                        later.name(),
                        needed,
                        axis == 0 ? tr("position") : tr("height"),
                        removed.isEmpty()
                                ? message("Both epochs have only {0} of the reference points.", ids.size())
                                : message("The test rejects {0}.", Message.points(removed))));
            }
        }
    }

    List<String> kept() {
        return held.ids();
    }

    List<String> removed() {
        return tests.stream().flatMap(test -> Stream.ofNullable(test.removed())).toList();
    }

    /** With these not held, whatever this pair's tests said. */
    Comparison.Pair result(List<String> unstable) {
        List<String> stable =
                kept().stream().filter(id -> !unstable.contains(id)).toList();
        requireEnough(stable, unstable);
        held = unstable.isEmpty() ? held : new HeldPoints(differences, stable, job);
        double joint = pooled.dof() == 0
                ? 1
                : (pooled.variance() * pooled.dof() + held.squares()) / (pooled.dof() + held.rank());
        double[] critical =
                IntStream.rangeClosed(1, 3).mapToDouble(pooled::critical).toArray();
        double[] detectable =
                IntStream.rangeClosed(1, 3).mapToDouble(pooled::nonCentrality).toArray();
        Set<String> isHeld = Set.copyOf(stable);
        return new Comparison.Pair(
                later,
                varianceTest(first.adjustment().fit(), later.adjustment().fit()),
                first.ids().stream()
                        .filter(id -> (first.determines(id, 0) || first.determines(id, 2))
                                && differences.axes(id).length == 0)
                        .toList(),
                List.copyOf(tests),
                common.parallelStream()
                        .filter(id -> !isHeld.contains(id))
                        .map(id -> displacement(id, joint, critical, detectable))
                        .toList());
    }

    /** The two arrays go by the number of axes, less one. */
    private Displacement displacement(String id, double joint, double[] critical, double[] nonCentrality) {
        job.stopIfCancelled();
        HeldPoints.Shift shift = held.shiftOf(id);
        RealMatrix cofactors = shift.cofactors();
        int last = shift.step().length - 1;
        boolean placed = differences.has(id, 0);
        boolean raised = differences.has(id, 2);
        double weakest = Arrays.stream(new EigenDecomposition(cofactors).getRealEigenvalues())
                .max()
                .orElseThrow();
        return new Displacement(
                id,
                placed ? new Position(shift.step()[0], shift.step()[1]) : null,
                placed
                        ? new Covariance(cofactors.getEntry(0, 0), cofactors.getEntry(0, 1), cofactors.getEntry(1, 1))
                                .times(joint)
                        : Covariance.ZERO,
                raised ? shift.step()[last] : null,
                raised ? Math.sqrt(Math.max(0, joint * cofactors.getEntry(last, last))) : 0,
                Math.sqrt(2 * critical[1] * pooled.variance() / joint),
                JointTest.of(shift.step(), cofactors, 1e-10 * weakest).squares() / ((last + 1) * pooled.variance()),
                critical[last],
                Math.sqrt(nonCentrality[last] * pooled.variance() * weakest));
    }

    private Comparison.@Nullable VarianceTest varianceTest(Fit one, Fit other) {
        double ratio = (one.squares() / one.dof()) / (other.squares() / other.dof());
        if (one.dof() == 0
                || other.dof() == 0
                || Math.min(one.squares(), other.squares()) < PooledVariance.NO_ESTIMATE) {
            return null;
        }
        return ratio < 1 - 1e-12
                ? varianceTest(other, one)
                : new Comparison.VarianceTest(
                        ratio,
                        new FDistribution(null, one.dof(), other.dof())
                                .inverseCumulativeProbability((1 + pooled.confidence()) / 2));
    }
}
