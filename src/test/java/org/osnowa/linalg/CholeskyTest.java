package org.osnowa.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Job;

class CholeskyTest {
    /** A random sparse least-squares system on scattered nodes, with its dense twin. */
    private record Twins(FactorPattern pattern, SymmetricMatrix sparse, RealMatrix dense, List<int[]> entries) {}

    private static Twins twins(long seed, int nodes, double reach) {
        Random random = new Random(seed);
        double[] north = random.doubles(nodes).toArray();
        double[] east = random.doubles(nodes).toArray();
        int[] sizes = random.ints(nodes, 1, 4).toArray();
        List<int[]> edges = new ArrayList<>();
        Graph.Builder builder = new Graph.Builder(nodes);
        for (int a = 0; a < nodes; a++) {
            for (int b = 0; b <= a; b++) {
                if (Math.hypot(north[a] - north[b], east[a] - east[b]) < reach) {
                    builder.connect(a, b);
                    edges.add(new int[] {a, b});
                }
            }
        }
        Graph graph = builder.build();
        FactorPattern pattern = new FactorPattern(graph, sizes, NestedDissection.order(graph, north, east));
        Twins twins = new Twins(
                pattern,
                new SymmetricMatrix(pattern),
                new Array2DRowRealMatrix(pattern.size(), pattern.size()),
                new ArrayList<>());
        for (int[] edge : edges) {
            int[] unknowns = Arrays.stream(edge)
                    .distinct()
                    .flatMap(node -> IntStream.range(0, sizes[node]).map(i -> pattern.firstUnknown(node) + i))
                    .toArray();
            addRow(twins, unknowns, random.doubles(unknowns.length, -1, 1).toArray());
        }
        IntStream.range(0, pattern.size()).forEach(i -> addRow(twins, new int[] {i}, new double[] {0.3}));
        return twins;
    }

    private static void addRow(Twins twins, int[] unknowns, double[] values) {
        SparseVector row = new SparseVector();
        for (int i = 0; i < unknowns.length; i++) {
            row.add(unknowns[i], values[i]);
            for (int j = 0; j < unknowns.length; j++) {
                twins.dense.addToEntry(unknowns[i], unknowns[j], values[i] * values[j]);
                twins.entries.add(new int[] {unknowns[i], unknowns[j]});
            }
        }
        twins.sparse.addOuterProduct(row, 1);
    }

    @Property(tries = 40, seed = "1952")
    void agreesWithDenseAlgebra(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 160) int nodes,
            @ForAll @DoubleRange(min = 0.05, max = 0.6) double reach) {
        Twins twins = twins(seed, nodes, reach);
        RealMatrix inverse = new LUDecomposition(twins.dense).getSolver().getInverse();
        double[] rightSide = new Random(seed).doubles(twins.pattern.size()).toArray();

        Cholesky factor = new Cholesky(twins.sparse, Job.unwatched());
        SymmetricMatrix selected = SelectedInverse.of(factor, Job.unwatched());

        assertThat(factor.heldUnknowns()).isEmpty();
        assertThat(factor.solve(rightSide)).containsExactly(inverse.operate(rightSide), within(1e-10));
        assertThat(twins.entries.stream()
                        .mapToDouble(at -> Math.abs(selected.get(at[0], at[1]) - inverse.getEntry(at[0], at[1])))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-10);
    }

    @Test
    void findsTheFreeShiftOfALevellingLine() {
        Graph.Builder line = new Graph.Builder(20);
        IntStream.range(1, 20).forEach(i -> line.connect(i - 1, i));
        FactorPattern pattern = pattern(line.build(), new double[20], new double[20]);
        SymmetricMatrix matrix = new SymmetricMatrix(pattern);
        for (int i = 1; i < 20; i++) {
            SparseVector difference = new SparseVector();
            difference.add(pattern.firstUnknown(i), 1);
            difference.add(pattern.firstUnknown(i - 1), -1);
            matrix.addOuterProduct(difference, i);
        }

        Cholesky factor = new Cholesky(matrix, Job.unwatched());

        assertThat(factor.heldUnknowns()).hasSize(1);
        assertThat(Arrays.stream(factor.nullVector(held -> 2)))
                .allSatisfy(shift -> assertThat(shift).isCloseTo(2, within(1e-12)));
    }

    @Test
    void keepsAGridsFactorNearGeorgesBound() {
        int side = 127;
        Graph.Builder grid = new Graph.Builder(side * side);
        for (int node = 0; node < side * side; node++) {
            for (int step : new int[] {1, side - 1, side, side + 1}) {
                int other = node + step;
                if (other < side * side && Math.abs(other % side - node % side) <= 1) {
                    grid.connect(node, other);
                }
            }
        }
        double[] north = IntStream.range(0, side * side)
                .map(node -> node / side)
                .asDoubleStream()
                .toArray();
        double[] east = IntStream.range(0, side * side)
                .map(node -> node % side)
                .asDoubleStream()
                .toArray();

        // George: 31/4 · n² · log₂ n entries; a band ordering would store n³, more than twice that.
        assertThat(pattern(grid.build(), north, east).storedEntries()).isLessThan(31L * side * side * 7 / 4);
    }

    @Test
    void eliminatesTheHubOfAStarLast() {
        Graph.Builder star = new Graph.Builder(2000);
        IntStream.range(1, 2000).forEach(target -> star.connect(0, target));
        Random random = new Random(1);

        assertThat(pattern(
                                star.build(),
                                random.doubles(2000).toArray(),
                                random.doubles(2000).toArray())
                        .storedEntries())
                .isLessThan(3 * 2000);
    }

    private static FactorPattern pattern(Graph graph, double[] north, double[] east) {
        int[] ones = IntStream.generate(() -> 1).limit(graph.size()).toArray();
        return new FactorPattern(graph, ones, NestedDissection.order(graph, north, east));
    }
}
