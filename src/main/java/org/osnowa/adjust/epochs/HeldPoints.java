package org.osnowa.adjust.epochs;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.osnowa.adjust.JointTest;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.linalg.Kernels;

/**
 * Points that are taken as unmoved. With Q the cofactors of their differences d, and G the changes of the datum, it
 * keeps the inverse of [Q G; Gᵀ 0]. That gives dᵀQ⁺d in their own datum, and for any other point what a joint
 * adjustment of both epochs with these in common would give (Niemeier, "Ausgleichungsrechnung", chapter 13).
 */
final class HeldPoints {
    private static final double VANISHED = 1e-10;

    /** A turn between the epochs that changes by more than this changes their cofactors too. */
    private static final double REALIGNED = 1e-4;

    /** A point's displacement and its cofactors, on the axes that it has. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared
    record Shift(double[] step, RealMatrix cofactors) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared
    private record Coordinate(String id, int axis, double[] motions) {}

    private final Differences made;
    private final List<Coordinate> coordinates;
    private final List<String> ids;
    private final double[][] inverse;
    private final int freedoms;

    /** Cofactors are counted in this, a usual one of them. */
    private final double unit;

    private Differences differences;

    /** The inverse times d, and dᵀQ⁺d. */
    private double[] weighted = new double[0];

    private double squares;

    HeldPoints(Differences between, List<String> held, Job job) {
        made = between.fittedOn(held);
        differences = made;
        ids = new ArrayList<>(held);
        coordinates = held.stream()
                .flatMap(id ->
                        Arrays.stream(made.axes(id)).mapToObj(axis -> new Coordinate(id, axis, made.motions(id, axis))))
                .toList();
        freedoms = coordinates.get(0).motions.length;
        unit = coordinates.stream()
                .mapToDouble(one -> made.cofactors(one.id, one.id)[one.axis][one.axis])
                .average()
                .orElseThrow();
        inverse = Stream.concat(
                        held.stream().flatMap(id -> Arrays.stream(towardsHeld(id))),
                        IntStream.range(0, freedoms).mapToObj(this::border))
                .toArray(double[][]::new);
        invert(job);
        weigh();
    }

    private double[] border(int freedom) {
        double[] row = new double[coordinates.size() + freedoms];
        IntStream.range(0, coordinates.size()).forEach(k -> row[k] = coordinates.get(k).motions[freedom]);
        return row;
    }

    /** A point's rows of [Q + G·Gᵀ, G]. Adding G·Gᵀ changes no result, and makes Q regular. */
    private double[][] towardsHeld(String id) {
        int[] axes = made.axes(id);
        double[][] motions =
                Arrays.stream(axes).mapToObj(axis -> made.motions(id, axis)).toArray(double[][]::new);
        double[][] rows = new double[axes.length][coordinates.size() + freedoms];
        double[][] block = {};
        for (int k = 0; k < coordinates.size(); k++) {
            Coordinate other = coordinates.get(k);
            block = k > 0 && other.id.equals(coordinates.get(k - 1).id) ? block : made.cofactors(id, other.id);
            for (int a = 0; a < axes.length; a++) {
                rows[a][k] = block[axes[a]][other.axis] / unit + Kernels.dot(motions[a], other.motions);
            }
        }
        IntStream.range(0, axes.length)
                .forEach(a -> System.arraycopy(motions[a], 0, rows[a], coordinates.size(), freedoms));
        return rows;
    }

    /** By Gauss and Jordan, in place. The coordinates' pivots are positive, and the freedoms' negative. */
    private void invert(Job job) {
        for (int k = 0; k < inverse.length; k++) {
            job.stopIfCancelled();
            double[] own = inverse[k];
            double pivot = own[k];
            if (!((k < coordinates.size() ? pivot : -pivot) > VANISHED)) {
                throw new DataException(message("The reference points cannot be tested: exact constraints tie them to"
                        + " each other, or they lie at one place. Give another {--reference}."));
            }
            own[k] = 1;
            Arrays.setAll(own, j -> own[j] / pivot);
            for (int i = 0; i < inverse.length; i++) {
                if (i != k) {
                    double factor = inverse[i][k];
                    inverse[i][k] = 0;
                    Kernels.subtractMultiple(inverse[i], 0, own.length, own, factor);
                }
            }
        }
    }

    private void weigh() {
        double[] steps = new double[inverse.length];
        IntStream.range(0, coordinates.size())
                .forEach(k -> steps[k] = differences.of(coordinates.get(k).id)[coordinates.get(k).axis]);
        weighted = times(steps);
        squares = Math.max(0, Kernels.dot(weighted, steps) / unit);
    }

    private double[] times(double[] vector) {
        return Arrays.stream(inverse)
                .mapToDouble(row -> Kernels.dot(row, vector))
                .toArray();
    }

    List<String> ids() {
        return List.copyOf(ids);
    }

    /** dᵀQ⁺d. */
    double squares() {
        return squares;
    }

    /** That of Q. */
    int rank() {
        return ids.stream().mapToInt(id -> made.axes(id).length).sum() - freedoms;
    }

    /** The point whose removal lowers {@link #squares} most. */
    String worst() {
        Map<String, List<Integer>> places = IntStream.range(0, coordinates.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> coordinates.get(k).id));
        RealMatrix whole = new Array2DRowRealMatrix(inverse, false);
        return Collections.max(ids, Comparator.comparingDouble(id -> {
            int[] own = requireNonNull(places.get(id)).stream().mapToInt(k -> k).toArray();
            return JointTest.of(
                            Arrays.stream(own).mapToDouble(k -> weighted[k]).toArray(),
                            whole.getSubMatrix(own, own),
                            VANISHED)
                    .squares();
        }));
    }

    /** This one, changed, or a new one. The rest must still settle the datum. */
    HeldPoints without(String id, Job job) {
        ids.remove(id);
        differences = made.fittedOn(ids);
        if (made.misfitTo(differences) > REALIGNED) {
            return new HeldPoints(differences, ids, job);
        }
        for (int k = 0; k < coordinates.size(); k++) {
            if (coordinates.get(k).id.equals(id)) {
                double[] own = inverse[k].clone();
                for (int i = 0; i < own.length; i++) {
                    Kernels.subtractMultiple(inverse[i], 0, own.length, own, own[i] / own[k]);
                    inverse[i][k] = 0;
                }
                Arrays.fill(inverse[k], 0);
            }
        }
        weigh();
        return this;
    }

    /** Of a point that is not held. */
    Shift shiftOf(String id) {
        int[] axes = made.axes(id);
        double[][] rows = towardsHeld(id);
        double[][] own = made.cofactors(id, id);
        double[] step = new double[axes.length];
        RealMatrix cofactors = MatrixUtils.createRealMatrix(axes.length, axes.length);
        for (int a = 0; a < axes.length; a++) {
            step[a] = differences.of(id)[axes[a]] - Kernels.dot(rows[a], weighted);
            double[] solved = times(rows[a]);
            for (int b = 0; b <= a; b++) {
                double datum = Kernels.dot(made.motions(id, axes[a]), made.motions(id, axes[b]));
                cofactors.setEntry(a, b, own[axes[a]][axes[b]] + unit * (datum - Kernels.dot(rows[b], solved)));
                cofactors.setEntry(b, a, cofactors.getEntry(a, b));
            }
        }
        return new Shift(step, cofactors);
    }
}
