package org.osnowa.adjust.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DisjointSets;
import org.osnowa.network.Axis;
import org.osnowa.network.Effect;
import org.osnowa.network.ExtraUnknown;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/** A network's points and enabled observations, numbered from 0 in the order of the input. */
public final class Model {
    /** Stands for a missing point, set or unknown. */
    public static final int NONE = -1;

    private final Network network;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Observation> observations;
    private final int[] station;
    private final int[] target;
    private final int[] backsight;
    private final int[][] extrasOf;
    private final List<ExtraUnknown> extras = new ArrayList<>();
    private final int[] planeUses;
    private final int[] heightUses;
    private final List<CorrelatedGroup> groups;
    private final List<Integer> systematics;
    private final BitSet baselines = new BitSet();
    private final boolean gnss;

    public Model(Network network) {
        this.network = network;
        observations =
                network.observations().stream().filter(Observation::enabled).toList();
        network.points().forEach(point -> numbers.put(point.id(), numbers.size()));
        station = new int[observations.size()];
        target = new int[observations.size()];
        backsight = new int[observations.size()];
        extrasOf = new int[observations.size()][];
        planeUses = new int[pointCount()];
        heightUses = new int[pointCount()];
        Map<ExtraUnknown, Integer> extraNumbers = new HashMap<>();
        // Observations with the same unknowns share one array.
        Map<List<ExtraUnknown>, int[]> shared = new HashMap<>();
        for (int i = 0; i < observations.size(); i++) {
            Quantity quantity = observations.get(i).quantity();
            station[i] = number(quantity.station());
            target[i] = number(quantity.target());
            backsight[i] = number(quantity.backsight());
            extrasOf[i] = shared.computeIfAbsent(
                    unknownsOf(observations.get(i), network.estimated()),
                    named -> named.stream()
                            .mapToInt(unknown -> extraNumbers.computeIfAbsent(unknown, this::added))
                            .toArray());
            for (int point : points(i)) {
                planeUses[point] += quantity.usesPlane() ? 1 : 0;
                heightUses[point] += quantity.usesHeight() ? 1 : 0;
            }
        }
        groups = CorrelatedGroup.of(network);
        systematics = IntStream.range(0, extras.size())
                .filter(extra -> extras.get(extra).station() == null)
                .boxed()
                .toList();
        gnss = network.hasGnss();
        for (int place = 0, number = 0; gnss && place < network.observations().size(); place++) {
            if (network.observations().get(place).enabled()) {
                baselines.set(number++, network.startsBaseline(place));
            }
        }
    }

    private static List<ExtraUnknown> unknownsOf(Observation observation, Set<Effect> estimated) {
        return estimated.isEmpty()
                ? observation.quantity().extraUnknowns()
                : Stream.concat(
                                observation.quantity().extraUnknowns().stream(),
                                Arrays.stream(Effect.values())
                                        .filter(effect -> estimated.contains(effect) && effect.actsOn(observation))
                                        .map(effect -> effect.of(observation)))
                        .toList();
    }

    private int added(ExtraUnknown unknown) {
        extras.add(unknown);
        return extras.size() - 1;
    }

    public Network network() {
        return network;
    }

    public int pointCount() {
        return network.points().size();
    }

    public IntStream allPoints() {
        return IntStream.range(0, pointCount());
    }

    public SurveyPoint point(int point) {
        return network.points().get(point);
    }

    /** The number of the point with this id, or {@link #NONE}. */
    public int number(@Nullable String id) {
        return id == null ? NONE : numbers.getOrDefault(id, NONE);
    }

    /** How many observations depend on this coordinate of the point. */
    public int uses(int point, Axis axis) {
        return axis == Axis.HEIGHT ? heightUses[point] : planeUses[point];
    }

    /** Whether the adjustment determines this coordinate. */
    public boolean moves(int point, Axis axis) {
        return uses(point, axis) > 0 && point(point).role(axis) != Role.FIXED;
    }

    public boolean isFixed(int point) {
        return point(point).role() == Role.FIXED;
    }

    public boolean hasDatumPoints(Axis axis) {
        return hasDatumPoints(allPoints().boxed().toList(), axis);
    }

    /** The points that observations of such quantities join, part by part. */
    public List<List<Integer>> parts(Predicate<Quantity> joining) {
        DisjointSets sets = new DisjointSets(pointCount());
        BitSet joined = new BitSet();
        for (int i = 0; i < observations.size(); i++) {
            if (joining.test(observations.get(i).quantity())) {
                for (int point : points(i)) {
                    sets.join(point, station[i]);
                    joined.set(point);
                }
            }
        }
        return sets.group(joined.stream());
    }

    public boolean hasDatumPoints(List<Integer> part, Axis axis) {
        return part.stream()
                .anyMatch(point -> moves(point, axis) && point(point).role(axis) == Role.DATUM);
    }

    public List<String> ids(IntStream points) {
        return points.mapToObj(point -> point(point).id()).toList();
    }

    public int observationCount() {
        return observations.size();
    }

    public IntStream allObservations() {
        return IntStream.range(0, observations.size());
    }

    public Observation observation(int observation) {
        return observations.get(observation);
    }

    public int station(int observation) {
        return station[observation];
    }

    public int target(int observation) {
        return target[observation];
    }

    public int backsight(int observation) {
        return backsight[observation];
    }

    /** The points that an observation joins. */
    public int[] points(int observation) {
        if (target[observation] == NONE) {
            return new int[] {station[observation]};
        }
        return backsight[observation] == NONE
                ? new int[] {station[observation], target[observation]}
                : new int[] {station[observation], target[observation], backsight[observation]};
    }

    /** The set of directions that an observation belongs to, as the number of its orientation; or {@link #NONE}. */
    public int set(int observation) {
        return observation(observation).quantity() instanceof Quantity.Direction direction
                ? number(observation, direction.orientation())
                : NONE;
    }

    public int extraCount() {
        return extras.size();
    }

    public ExtraUnknown extra(int extra) {
        return extras.get(extra);
    }

    /** The numbers of the extra unknowns that an observation depends on. */
    int[] extras(int observation) {
        return extrasOf[observation];
    }

    /** The number of one of them. */
    int number(int observation, ExtraUnknown unknown) {
        for (int extra : extrasOf[observation]) {
            if (extras.get(extra).equals(unknown)) {
                return extra;
            }
        }
        throw new IllegalArgumentException(unknown.toString());
    }

    /** The number of the unknown for this effect on an observation, or {@link #NONE}. */
    int number(int observation, Effect effect) {
        for (int extra : extrasOf[observation]) {
            if (extras.get(extra) instanceof ExtraUnknown.Systematic unknown && unknown.effect() == effect) {
                return extra;
            }
        }
        return NONE;
    }

    /** The numbers of the extra unknowns that belong to no station. */
    public List<Integer> systematics() {
        return systematics;
    }

    public boolean hasGnss() {
        return gnss;
    }

    /** The first of each whole baseline's three observations. */
    public IntStream baselines() {
        return baselines.stream();
    }

    /** The observations that are tested and rejected together with this one, and itself. */
    public List<Integer> whole(int observation) {
        int first = baselines.previousSetBit(observation);
        return first >= 0 && observation < first + 3 ? List.of(first, first + 1, first + 2) : List.of(observation);
    }

    /** {@link #NONE} for one of the whole network. */
    public int stationOfExtra(int extra) {
        return number(extras.get(extra).station());
    }

    public List<CorrelatedGroup> groups() {
        return groups;
    }
}
