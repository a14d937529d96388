package org.osnowa.cogo;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Angles;

/** The rounds of directions at one station, and their mean. Every round has every target, in one face or in several. */
public record Rounds(List<String> targets, List<List<Rounds.Pass>> rounds) {
    /** One sweep of the horizon, in the order read. It is closed if it ends on the target that it began with. */
    public record Pass(List<String> targets, List<Double> readings) {
        public OptionalDouble closure() {
            int last = targets.size() - 1;
            return last > 0 && targets.get(0).equals(targets.get(last))
                    ? OptionalDouble.of(Angles.signed(readings.get(last) - readings.get(0)))
                    : OptionalDouble.empty();
        }

        /** Without a rule, as read. */
        double direction(String target, @Nullable HorizonClosure rule) {
            int i = targets.indexOf(target);
            return readings.get(i)
                    + (rule == null ? 0 : rule.correction(closure().orElse(0), i, targets.size() - 1));
        }
    }

    /** The targets' directions from the first of them, over all rounds. */
    public List<Double> means(HorizonClosure rule) {
        return targets.stream()
                .map(target -> Angles.positive(
                        mean(rounds.stream().mapToDouble(round -> angle(round, targets.get(0), target, rule)))))
                .toList();
    }

    /** The rounds' departures from the means, after each round's own orientation. Their sum is zero. */
    public DoubleStream residuals(HorizonClosure rule) {
        List<Double> means = means(rule);
        return rounds.stream().flatMapToDouble(round -> {
            double[] apart = IntStream.range(0, targets.size())
                    .mapToDouble(k -> Angles.signed(means.get(k) - angle(round, targets.get(0), targets.get(k), rule)))
                    .toArray();
            double shift = Arrays.stream(apart).average().orElseThrow();
            return Arrays.stream(apart).map(value -> value - shift);
        });
    }

    public int degreesOfFreedom() {
        return (rounds.size() - 1) * (targets.size() - 1);
    }

    public DoubleStream closures() {
        return rounds.stream().flatMap(List::stream).flatMapToDouble(pass -> pass.closure().stream());
    }

    /**
     * The differences between successive rounds in the angles between neighbouring targets, scaled to rounds of two
     * faces. Chance alone makes them as large as the closures.
     */
    public DoubleStream differences() {
        return IntStream.range(1, rounds.size())
                .boxed()
                .flatMapToDouble(r -> IntStream.range(1, targets.size())
                        .mapToDouble(k -> Angles.signed(angle(rounds.get(r), targets.get(k - 1), targets.get(k), null)
                                        - angle(rounds.get(r - 1), targets.get(k - 1), targets.get(k), null))
                                / Math.sqrt(1.0 / rounds.get(r).size()
                                        + 1.0 / rounds.get(r - 1).size())));
    }

    /** The most by which any one sweep departs from the mean in a direction. */
    public double largestDeparture(HorizonClosure rule) {
        List<Double> means = means(rule);
        return rounds.stream()
                .flatMap(List::stream)
                .flatMapToDouble(pass -> IntStream.range(0, targets.size())
                        .mapToDouble(k -> Math.abs(Angles.signed(
                                angle(List.of(pass), targets.get(0), targets.get(k), rule) - means.get(k)))))
                .max()
                .orElse(0);
    }

    private static double angle(List<Pass> round, String from, String to, @Nullable HorizonClosure rule) {
        return mean(round.stream().mapToDouble(pass -> pass.direction(to, rule) - pass.direction(from, rule)));
    }

    /** Of directions that may lie on both sides of zero. */
    private static double mean(DoubleStream directions) {
        double[] all = directions.toArray();
        return all[0]
                + Arrays.stream(all)
                        .map(direction -> Angles.signed(direction - all[0]))
                        .average()
                        .orElseThrow();
    }
}
