package org.osnowa.adjust.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osnowa.core.IntList;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/** A network's points and enabled observations, numbered from 0 in the order of the input. */
public final class Model {
    /** Stands for a missing backsight, set or unknown. */
    public static final int NONE = -1;

    private record SetKey(int station, String name) {}

    private final Network network;
    private final List<Observation> observations;
    private final int[] station;
    private final int[] target;
    private final int[] backsight;
    private final int[] set;
    private final IntList setStation = new IntList();

    public Model(Network network) {
        this.network = network;
        observations =
                network.observations().stream().filter(Observation::enabled).toList();
        Map<String, Integer> numbers = new HashMap<>();
        network.points().forEach(point -> numbers.put(point.id(), numbers.size()));
        station = new int[observations.size()];
        target = new int[observations.size()];
        backsight = new int[observations.size()];
        set = new int[observations.size()];
        Map<SetKey, Integer> sets = new HashMap<>();
        for (int i = 0; i < observations.size(); i++) {
            Quantity quantity = observations.get(i).quantity();
            station[i] = requireNonNull(numbers.get(quantity.station()));
            target[i] = requireNonNull(numbers.get(quantity.target()));
            backsight[i] = numbers.getOrDefault(quantity.backsight(), NONE);
            set[i] = quantity instanceof Quantity.Direction direction
                    ? sets.computeIfAbsent(new SetKey(station[i], direction.set()), this::newSet)
                    : NONE;
        }
    }

    private int newSet(SetKey key) {
        setStation.add(key.station);
        return setStation.size() - 1;
    }

    public int pointCount() {
        return network.points().size();
    }

    public SurveyPoint point(int point) {
        return network.points().get(point);
    }

    public boolean isFixed(int point) {
        return point(point).role() == Role.FIXED;
    }

    public List<String> ids(IntStream points) {
        return points.mapToObj(point -> point(point).id()).toList();
    }

    public int observationCount() {
        return observations.size();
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
        return backsight[observation] == NONE
                ? new int[] {station[observation], target[observation]}
                : new int[] {station[observation], target[observation], backsight[observation]};
    }

    /** The set of directions that an observation belongs to. */
    public int set(int observation) {
        return set[observation];
    }

    public int setCount() {
        return setStation.size();
    }

    public int setStation(int set) {
        return setStation.get(set);
    }
}
