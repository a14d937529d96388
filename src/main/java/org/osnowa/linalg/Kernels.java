package org.osnowa.linalg;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The dense loops that take nearly all of the solver's time. Every array of a loop is read at the same index, because
 * only then does the JIT of Java 17 turn the loop into vector instructions.
 */
public final class Kernels {
    /** Columns handled together: that many stay in the processor's cache while the rest stream past. */
    static final int BLOCK = 32;

    private static final double WORK_WORTH_THREADS = 2e6;

    private Kernels() {}

    /**
     * Takes multiples of a front's columns, from first to end, from another of its columns: front[target][i] −= Σ
     * factors[p − first] · front[p][i], for i from {@code from} on.
     */
    static void subtractMultiples(double[][] front, int target, int from, int first, int end, double[] factors) {
        int p = first;
        for (; p + 4 <= end; p += 4) {
            subtractFour(front[target], from, front, p, factors, p - first);
        }
        for (; p < end; p++) {
            subtractMultiple(front[target], from, front.length, front[p], factors[p - first]);
        }
    }

    public static void subtractMultiple(double[] target, int from, int to, double[] source, double factor) {
        if (factor != 0) {
            for (int i = from; i < to; i++) {
                target[i] -= factor * source[i];
            }
        }
    }

    private static void subtractFour(double[] target, int from, double[][] sources, int p, double[] factors, int k) {
        double[] s0 = sources[p];
        double[] s1 = sources[p + 1];
        double[] s2 = sources[p + 2];
        double[] s3 = sources[p + 3];
        double f0 = factors[k];
        double f1 = factors[k + 1];
        double f2 = factors[k + 2];
        double f3 = factors[k + 3];
        for (int i = from; i < sources.length; i++) {
            target[i] -= f0 * s0[i] + f1 * s1[i] + f2 * s2[i] + f3 * s3[i];
        }
    }

    static void scale(double[] column, int from, int to, double factor) {
        for (int i = from; i < to; i++) {
            column[i] *= factor;
        }
    }

    public static double dot(double[] left, double[] right) {
        return dot(left, right, 0, left.length);
    }

    static double dot(double[] left, double[] right, int from) {
        return dot(left, right, from, left.length);
    }

    /** Σ left[i] · right[i], in four strands that the processor overlaps. */
    static double dot(double[] left, double[] right, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i + 4 <= to; i += 4) {
            s0 += left[i] * right[i];
            s1 += left[i + 1] * right[i + 1];
            s2 += left[i + 2] * right[i + 2];
            s3 += left[i + 3] * right[i + 3];
        }
        for (; i < to; i++) {
            s0 += left[i] * right[i];
        }
        return s0 + s1 + s2 + s3;
    }

    /** Runs independent tasks, on all cores where their total work repays it. */
    static void forEach(int tasks, double work, IntConsumer task) {
        if (work > WORK_WORTH_THREADS) {
            IntStream.range(0, tasks).parallel().forEach(task);
        } else {
            for (int i = 0; i < tasks; i++) {
                task.accept(i);
            }
        }
    }
}
