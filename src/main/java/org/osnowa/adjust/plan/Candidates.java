package org.osnowa.adjust.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.osnowa.adjust.Linearised;
import org.osnowa.adjust.model.BlockEquations;
import org.osnowa.adjust.model.Equation;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.Weights;
import org.osnowa.linalg.SparseVector;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;

/** A network's observations as a plan sees them: what can be left out, in which bundles, and what that saves. */
final class Candidates {
    /**
     * One equation. The weighted normal matrix gets the square of {@code white}, and the observation's redundancy is
     * 1 − left · Q · right. Without correlations all three are the row over its deviation.
     */
    record Row(SparseVector white, SparseVector left, SparseVector right) {}

    /**
     * An observation, or correlated ones that stand and fall together.
     *
     * @param set that of its directions, or {@link Model#NONE}
     * @param sight the same for all candidates that one pointing gives
     * @param cost its own; not a number where its sight and its setup count
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared
    record Item(
            List<Integer> observations,
            List<Row> rows,
            boolean optional,
            int[] points,
            int set,
            int sight,
            boolean needsSetup,
            double cost) {
        int station() {
            return points[0];
        }
    }

    private static final Set<ObservationType> WITHOUT_SETUP = EnumSet.of(
            ObservationType.DH, ObservationType.BASELINE, ObservationType.VECTOR, ObservationType.COORDINATE);

    private final Model model;
    private final Demands demands;
    private final int[] places;
    private final Map<List<Object>, Integer> sights = new HashMap<>();
    private final List<Item> items = new ArrayList<>();
    private final Map<Integer, int[]> byStation;
    private final List<BitSet> touching;

    Candidates(Linearised linearised, Demands demands) {
        this.demands = demands;
        model = linearised.equations().model();
        List<Observation> all = model.network().observations();
        places =
                IntStream.range(0, all.size()).filter(i -> all.get(i).enabled()).toArray();
        model.allObservations()
                .filter(i -> !linearised.weights().isCorrelated(i))
                .forEach(i -> {
                    SparseVector row =
                            new Equation(linearised.equations()).of(i).row();
                    row.multiply(1 / linearised.weights().sd(i));
                    add(List.of(i), model.observation(i).isExact() ? List.of() : List.of(new Row(row, row, row)));
                });
        linearised.weights().blocks().forEach(block -> add(block.members(), rowsOf(block, linearised.equations())));
        byStation = bundles(Item::station).stream()
                .collect(Collectors.toMap(bundle -> items.get(bundle[0]).station(), bundle -> bundle));
        touching = Stream.generate(BitSet::new).limit(model.pointCount()).toList();
        IntStream.range(0, items.size())
                .forEach(item -> Arrays.stream(items.get(item).points)
                        .forEach(point -> touching.get(point).set(item)));
    }

    private static List<Row> rowsOf(Weights.Block block, Equations equations) {
        Optional<BlockEquations> found = BlockEquations.of(block, equations);
        RealMatrix root = new CholeskyDecomposition(block.weight(), 1e-6, 0).getLT();
        BiFunction<RealMatrix, Integer, SparseVector> rowOf = (factor, k) -> {
            SparseVector row = new SparseVector();
            found.ifPresent(rows -> {
                double[] values = rows.design().preMultiply(factor.getRow(k));
                IntStream.range(0, values.length)
                        .forEach(j -> row.add(rows.unknowns().get(j), values[j]));
            });
            return row;
        };
        RealMatrix identity =
                MatrixUtils.createRealIdentityMatrix(block.members().size());
        return IntStream.range(0, block.members().size())
                .mapToObj(k -> new Row(rowOf.apply(root, k), rowOf.apply(identity, k), rowOf.apply(block.weight(), k)))
                .toList();
    }

    private void add(List<Integer> members, List<Row> rows) {
        int first = members.get(0);
        boolean needsSetup =
                !WITHOUT_SETUP.contains(model.observation(first).quantity().type());
        List<Object> sight = needsSetup
                ? List.of(model.station(first), model.target(first), model.backsight(first))
                : List.of(first);
        // A baseline in one row has one cost for its three components.
        double cost = members.stream()
                .collect(Collectors.toMap(
                        i -> model.observation(i).place(),
                        i -> demands.ownCost().applyAsDouble(places[i]),
                        Math::max))
                .values()
                .stream()
                .mapToDouble(own -> own)
                .sum();
        items.add(new Item(
                members.stream().map(i -> places[i]).toList(),
                rows,
                members.stream().map(model::observation).allMatch(one -> one.isPlanned() && !one.isExact()),
                model.points(first),
                members.size() == 1 ? model.set(first) : Model.NONE,
                sights.computeIfAbsent(sight, any -> sights.size()),
                needsSetup,
                cost));
    }

    int size() {
        return items.size();
    }

    Item get(int item) {
        return items.get(item);
    }

    /** The numbers of the optional items, in groups of one key. */
    List<int[]> bundles(ToIntFunction<Item> key) {
        return IntStream.range(0, items.size())
                .filter(i -> items.get(i).optional)
                .boxed()
                .collect(Collectors.groupingBy(i -> key.applyAsInt(items.get(i)), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(bundle -> bundle.stream().mapToInt(i -> i).toArray())
                .toList();
    }

    /** The optional items of a station. */
    int[] at(int station) {
        return byStation.getOrDefault(station, new int[0]);
    }

    /** All items that name the point. */
    BitSet touching(int point) {
        return touching.get(point);
    }

    IntStream stations() {
        return byStation.keySet().stream().mapToInt(station -> station).sorted();
    }

    /** Of the chosen items at one station. */
    double cost(int station, IntPredicate chosen) {
        double cost = 0;
        boolean setUp = false;
        BitSet pointed = new BitSet();
        for (int number : at(station)) {
            Item item = items.get(number);
            if (chosen.test(number)) {
                boolean usual = Double.isNaN(item.cost);
                cost += !usual ? item.cost : pointed.get(item.sight) ? 0 : demands.sightCost();
                pointed.set(item.sight, usual || pointed.get(item.sight));
                setUp |= usual && item.needsSetup;
            }
        }
        return cost + (setUp ? demands.setupCost() : 0);
    }
}
