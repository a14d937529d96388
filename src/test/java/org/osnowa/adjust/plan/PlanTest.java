package org.osnowa.adjust.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.osnowa.adjust.AdjustOptions;
import org.osnowa.adjust.Adjuster;
import org.osnowa.adjust.Scaling;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/** Against every subset of a few candidates, each judged by a dense adjustment of the test's own. */
class PlanTest {
    private static final int NETWORKS = Integer.getInteger("osnowa.plans", 25);
    private static final int CANDIDATES = 14;
    private static final int NEW_POINTS = 2;
    private static final double LEAST = 0.15;
    private static final double SETUP = 3;

    private record Sight(int from, int to, boolean direction) {
        double sd() {
            return direction ? 1.5e-5 : 0.003;
        }
    }

    /** The first points are new, and the others fixed. */
    private record Site(List<Position> points, List<Sight> sights) {
        static Site of(long seed) {
            Random random = new Random(seed);
            List<Sight> sights = new ArrayList<>();
            for (int from = 0; from < 3; from++) {
                for (int to = 0; to < 6; to++) {
                    if (from != to) {
                        sights.addAll(List.of(new Sight(from, to, true), new Sight(from, to, false)));
                    }
                }
            }
            sights.removeIf(sight -> !sight.direction && sight.from >= NEW_POINTS && sight.to >= NEW_POINTS);
            Collections.shuffle(sights, random);
            return new Site(
                    Stream.generate(() -> new Position(random.nextDouble(600), random.nextDouble(600)))
                            .limit(6)
                            .toList(),
                    sights.subList(0, CANDIDATES));
        }

        List<Sight> subset(int bits) {
            return IntStream.range(0, CANDIDATES)
                    .filter(k -> (bits >> k & 1) == 1)
                    .mapToObj(sights::get)
                    .toList();
        }

        /** The longest semi-axis; infinite where a point is undetermined, or an observation is checked less. */
        double semiAxis(List<Sight> chosen, double least) {
            List<Integer> sets = chosen.stream()
                    .filter(Sight::direction)
                    .map(Sight::from)
                    .distinct()
                    .toList();
            if (chosen.size() <= 2 * NEW_POINTS + sets.size()) {
                return Double.POSITIVE_INFINITY;
            }
            RealMatrix design = MatrixUtils.createRealMatrix(chosen.size(), 2 * NEW_POINTS + sets.size());
            for (int row = 0; row < chosen.size(); row++) {
                Sight sight = chosen.get(row);
                Position step = points.get(sight.to).minus(points.get(sight.from));
                Position gradient = (sight.direction
                                ? step.right().times(1 / step.dot(step))
                                : step.times(1 / step.length()))
                        .times(1 / sight.sd());
                for (int point = 0; point < NEW_POINTS; point++) {
                    int sign = point == sight.to ? 1 : point == sight.from ? -1 : 0;
                    design.setEntry(row, 2 * point, sign * gradient.north());
                    design.setEntry(row, 2 * point + 1, sign * gradient.east());
                }
                if (sight.direction) {
                    design.setEntry(row, 2 * NEW_POINTS + sets.indexOf(sight.from), -1e-3 / sight.sd());
                }
            }
            DecompositionSolver solver = new LUDecomposition(design.transpose().multiply(design), 1e-4).getSolver();
            if (!solver.isNonSingular()) {
                return Double.POSITIVE_INFINITY;
            }
            RealMatrix cofactors = solver.getInverse();
            RealMatrix hat = design.multiply(cofactors).multiply(design.transpose());
            return IntStream.range(0, chosen.size()).anyMatch(row -> 1 - hat.getEntry(row, row) < least)
                    ? Double.POSITIVE_INFINITY
                    : IntStream.range(0, NEW_POINTS)
                            .mapToDouble(k -> Math.sqrt(new SingularValueDecomposition(
                                            cofactors.getSubMatrix(2 * k, 2 * k + 1, 2 * k, 2 * k + 1))
                                    .getNorm()))
                            .max()
                            .orElseThrow();
        }

        Network network() {
            return new Network(
                    IntStream.range(0, points.size())
                            .mapToObj(k -> new SurveyPoint(
                                    "P" + k,
                                    k < NEW_POINTS ? Role.FREE : Role.FIXED,
                                    points.get(k),
                                    Role.FREE,
                                    null,
                                    Place.NOWHERE))
                            .toList(),
                    sights.stream()
                            .map(sight -> new Observation(
                                    sight.direction
                                            ? new Quantity.Direction("P" + sight.from, "P" + sight.to, "")
                                            : new Quantity.Distance("P" + sight.from, "P" + sight.to),
                                    Double.NaN,
                                    sight.sd(),
                                    sight.direction ? Unit.GON : Unit.M,
                                    true,
                                    Place.NOWHERE))
                            .toList());
        }
    }

    private static double cost(List<Sight> chosen) {
        return SETUP * chosen.stream().map(Sight::from).distinct().count()
                + chosen.stream()
                        .map(sight -> 10 * sight.from + sight.to)
                        .distinct()
                        .count();
    }

    @Test
    void aPlanIsSoundAndNearlyAlwaysTheCheapest() {
        List<Double> excess = new ArrayList<>();
        for (long seed = 0; excess.size() < NETWORKS; seed++) {
            Site site = Site.of(seed);
            double tolerance = 1.4 * site.semiAxis(site.sights, -1);
            OptionalDouble cheapest = tolerance > 0.02
                    ? OptionalDouble.empty()
                    : IntStream.range(0, 1 << CANDIDATES)
                            .mapToObj(site::subset)
                            .map(subset -> Map.entry(cost(subset), subset))
                            .sorted(Map.Entry.comparingByKey())
                            .filter(subset -> site.semiAxis(subset.getValue(), LEAST) <= tolerance)
                            .mapToDouble(Map.Entry::getKey)
                            .findFirst();
            if (cheapest.isPresent()) {
                Network network = site.network();
                Plan plan = Plan.of(
                        network,
                        Adjuster.adjust(network, AdjustOptions.plain(Scaling.A_PRIORI), Job.unwatched()),
                        new Demands(tolerance, tolerance, LEAST, SETUP, 1, any -> Double.NaN),
                        Job.unwatched());
                List<Sight> chosen = site.subset(
                        ~plan.spare().stream().map(place -> 1 << place).sum());

                assertThat(site.semiAxis(chosen, LEAST)).as("seed " + seed).isLessThanOrEqualTo(tolerance);
                assertThat(plan.cost()).isCloseTo(cost(chosen), within(1e-9));
                assertThat(plan.fullCost()).isCloseTo(cost(site.sights), within(1e-9));
                excess.add(plan.cost() / cheapest.getAsDouble() - 1);
            }
        }
        System.out.println("Dearer than the cheapest, of " + NETWORKS + ": "
                + excess.stream().filter(share -> share > 0).toList());
        assertThat(excess).allMatch(share -> share >= 0 && share < 0.15);
        assertThat(excess.stream().filter(share -> share > 0).count()).isLessThanOrEqualTo(NETWORKS / 10);
    }
}
