package org.osnowa.linalg;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Lends the columns of frontal matrices. A factorisation passes through ten times the memory that it holds at once,
 * which the garbage collector would else have to clear and copy.
 */
final class FrontPool {
    private final Map<Integer, Deque<double[]>> spare = new HashMap<>();

    /** Fills the front from this column on with ones that are at least as long as it, and hold anything. */
    synchronized void lend(double[][] front, int first) {
        int step = Math.max(8, Integer.highestOneBit(front.length) / 2);
        int length = (front.length + step - 1) / step * step;
        Deque<double[]> columns = spare.computeIfAbsent(length, any -> new ArrayDeque<>());
        for (int j = first; j < front.length; j++) {
            front[j] = columns.isEmpty() ? new double[length] : columns.removeLast();
        }
    }

    synchronized void takeBack(double[][] front, int first) {
        if (first < front.length) {
            requireNonNull(spare.get(front[first].length))
                    .addAll(Arrays.asList(front).subList(first, front.length));
        }
    }
}
