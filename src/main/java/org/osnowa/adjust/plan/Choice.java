package org.osnowa.adjust.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Model;
import org.osnowa.linalg.Kernels;
import org.osnowa.linalg.SparseVector;

/**
 * Some of the candidates, with the dense cofactor matrix that they give. An observation leaves or joins it by an update
 * of rank one (Sherman and Morrison), and can be tried without one.
 *
 * <p>A set's last direction tells nothing, but without it the orientation would be undetermined. So it stays in the
 * matrix, and counts as left out.
 */
final class Choice {
    /** Without an observation of less redundancy, something is undetermined. */
    private static final double INDISPENSABLE = 1e-5;

    /** The matrix changes by factor · vector · vectorᵀ. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared
    private record Update(double[] vector, double factor) {}

    /**
     * A limit on the variance of a point: of its ellipse's major axis, or of its height where both unknowns are one.
     */
    record Limit(int point, int north, int east, double variance) {}

    private final Candidates candidates;
    private final List<Limit> limits;
    private final double[][] cofactors;
    private final boolean[] active;
    private final int[] inSet;

    /** The three distinct cofactors of each limit. */
    private final double[] blocks;

    /** Of all candidates. */
    Choice(Candidates candidates, List<Limit> limits, double[][] cofactors, int sets) {
        this.candidates = candidates;
        this.limits = limits;
        this.cofactors = cofactors;
        active = new boolean[candidates.size()];
        inSet = new int[sets];
        blocks = new double[3 * limits.size()];
        IntStream.range(0, active.length).forEach(item -> setActive(item, true));
        readBlocks();
    }

    Choice copy() {
        Choice copy = new Choice(candidates, limits, new double[cofactors.length][cofactors.length], inSet.length);
        copy.become(this);
        return copy;
    }

    void become(Choice other) {
        IntStream.range(0, cofactors.length)
                .forEach(i -> System.arraycopy(other.cofactors[i], 0, cofactors[i], 0, cofactors.length));
        System.arraycopy(other.active, 0, active, 0, active.length);
        System.arraycopy(other.inSet, 0, inSet, 0, inSet.length);
        readBlocks();
    }

    private void setActive(int item, boolean state) {
        active[item] = state;
        if (candidates.get(item).set() != Model.NONE) {
            inSet[candidates.get(item).set()] += state ? 1 : -1;
        }
    }

    private boolean isLastOfSet(int item) {
        return candidates.get(item).set() != Model.NONE
                && inSet[candidates.get(item).set()] == 1;
    }

    boolean has(int item) {
        return active[item] && !(candidates.get(item).optional() && isLastOfSet(item));
    }

    double cost() {
        return candidates
                .stations()
                .mapToDouble(station -> candidates.cost(station, this::has))
                .sum();
    }

    void add(int[] items) {
        List<Update> updates = new ArrayList<>();
        for (int item : items) {
            if (!active[item]) {
                setActive(item, true);
                for (Candidates.Row row : candidates.get(item).rows()) {
                    double[] vector = times(row.white(), updates);
                    updates.add(new Update(vector, -1 / (1 + row.white().dot(vector))));
                }
            }
        }
        apply(updates);
    }

    private double[] times(SparseVector row, List<Update> pending) {
        double[] product = new double[cofactors.length];
        for (int entry = 0; entry < row.size(); entry++) {
            Kernels.subtractMultiple(product, 0, product.length, cofactors[row.index(entry)], -row.value(entry));
        }
        for (Update update : pending) {
            Kernels.subtractMultiple(
                    product, 0, product.length, update.vector, -update.factor * row.dot(update.vector));
        }
        return product;
    }

    private void apply(List<Update> updates) {
        for (int i = 0; i < cofactors.length; i++) {
            for (Update update : updates) {
                Kernels.subtractMultiple(
                        cofactors[i], 0, cofactors.length, update.vector, -update.factor * update.vector[i]);
            }
        }
        readBlocks();
    }

    private void readBlocks() {

        for (int k = 0; k < limits.size(); k++) {
            Limit limit = limits.get(k);
            blocks[3 * k] = cofactors[limit.north][limit.north];
            blocks[3 * k + 1] = cofactors[limit.north][limit.east];
            blocks[3 * k + 2] = cofactors[limit.east][limit.east];
        }
    }

    /** Nothing changes until it is taken, and it is void once another is. */
    Trial trial() {
        return new Trial();
    }

    /** The choice as it would be without some items. */
    final class Trial {
        private final List<Integer> gone = new ArrayList<>();
        private final List<Update> updates = new ArrayList<>();
        private boolean determined = true;

        Trial without(int[] items) {
            whileGone(() -> {
                for (int item : items) {
                    if (determined && has(item)) {
                        setActive(item, false);
                        gone.add(item);
                        candidates.get(item).rows().forEach(this::withdraw);
                    }
                }
                return this;
            });
            return this;
        }

        private void withdraw(Candidates.Row row) {
            double[] vector = times(row.white(), updates);
            double redundancy = 1 - row.white().dot(vector);
            determined &= redundancy > INDISPENSABLE;
            updates.add(new Update(vector, 1 / redundancy));
        }

        private <T> T whileGone(Supplier<T> work) {
            gone.forEach(item -> setActive(item, false));
            T result = work.get();
            gone.forEach(item -> setActive(item, true));
            return result;
        }

        boolean isDetermined() {
            return determined;
        }

        int size() {
            return gone.size();
        }

        double saving() {
            int[] stations = gone.stream()
                    .mapToInt(item -> candidates.get(item).station())
                    .distinct()
                    .toArray();
            Supplier<Double> cost = () -> Arrays.stream(stations)
                    .mapToDouble(station -> candidates.cost(station, Choice.this::has))
                    .sum();
            return cost.get() - whileGone(cost);
        }

        /** The variance of a limit's point, as a share of what is allowed. */
        double load(int number) {
            Limit limit = limits.get(number);
            double north = blocks[3 * number];
            double both = blocks[3 * number + 1];
            double east = blocks[3 * number + 2];
            for (int k = 0; k < updates.size(); k++) {
                Update update = updates.get(k);
                north += update.factor * update.vector[limit.north] * update.vector[limit.north];
                both += update.factor * update.vector[limit.north] * update.vector[limit.east];
                east += update.factor * update.vector[limit.east] * update.vector[limit.east];
            }
            double major = limit.north == limit.east
                    ? north
                    : (north + east) / 2 + Math.sqrt((north - east) * (north - east) / 4 + both * both);
            return major / limit.variance;
        }

        /** Grows steeply as points near their limits, and is infinite once one is beyond. */
        double strain() {
            double strain = determined ? 0 : Double.POSITIVE_INFINITY;
            for (int number = 0; number < limits.size() && strain < Double.POSITIVE_INFINITY; number++) {
                double load = load(number);
                strain += load > 1 ? Double.POSITIVE_INFINITY : load * load * load;
            }
            return strain;
        }

        /** The items that stay with less redundancy than this, the worst first. */
        int[] unchecked(double least, IntPredicate counted) {
            return unchecked(IntStream.range(0, active.length), least, counted);
        }

        /** Only those that share a point with one that goes, which is quicker and mostly finds them all. */
        int[] uncheckedNearby(double least, IntPredicate counted) {
            BitSet near = new BitSet();
            for (int item : gone) {
                for (int point : candidates.get(item).points()) {
                    near.or(candidates.touching(point));
                }
            }
            return unchecked(near.stream(), least, counted);
        }

        private int[] unchecked(IntStream items, double least, IntPredicate counted) {
            return whileGone(() -> items.filter(item -> has(item) && redundancy(item) < least && counted.test(item))
                    .boxed()
                    .sorted(Comparator.comparingDouble(this::redundancy))
                    .mapToInt(item -> item)
                    .toArray());
        }

        private double redundancy(int item) {
            double least = 1;
            for (Candidates.Row row : candidates.get(item).rows()) {
                double redundancy = 1;
                for (int entry = 0; entry < row.left().size(); entry++) {
                    redundancy -= row.left().value(entry)
                            * row.right().dot(cofactors[row.left().index(entry)]);
                }
                for (int j = 0; j < updates.size(); j++) {
                    Update update = updates.get(j);
                    redundancy -= update.factor
                            * row.left().dot(update.vector)
                            * row.right().dot(update.vector);
                }
                least = Math.min(least, redundancy);
            }
            return least;
        }

        void take() {
            gone.forEach(item -> setActive(item, false));
            apply(updates);
        }
    }
}
