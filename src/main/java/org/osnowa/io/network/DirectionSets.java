package org.osnowa.io.network;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osnowa.core.Job;
import org.osnowa.fieldwork.Repeats;
import org.osnowa.geodesy.Angles;
import org.osnowa.network.ExtraUnknown;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** Settles the faces of a table's directions, and splits an unnamed set where the instrument was set up anew. */
final class DirectionSets {
    /** Beyond so many deviations of their difference, and beyond {@link Repeats#SAME_READING}, two readings differ. */
    private static final double FAR = 10;

    private final List<Observation> all;
    private final Job job;

    private DirectionSets(List<Observation> all, Job job) {
        this.all = all;
        this.job = job;
    }

    /** Changes the list. The marks say which directions the table puts in the second face. */
    static void settle(List<Observation> all, Map<Integer, Boolean> marks, Job job) {
        Map<ExtraUnknown.Orientation, List<Integer>> sets = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).quantity() instanceof Quantity.Direction direction) {
                sets.computeIfAbsent(direction.orientation(), any -> new ArrayList<>())
                        .add(i);
            }
        }
        Faces faces = new Faces(all, marks, job);
        sets.forEach((orientation, set) -> {
            if (!faces.hasMarks()
                    && set.stream()
                                    .map(i -> all.get(i).quantity().target())
                                    .distinct()
                                    .count()
                            == set.size()) {
                return;
            }
            faces.settle(set);
            if (orientation.set().isEmpty()) {
                new DirectionSets(all, job).split(set);
            }
        });
    }

    private void split(List<Integer> set) {
        Map<String, Observation> known = new HashMap<>();
        int setup = 1;
        for (List<Integer> visit : visits(set)) {
            boolean tied = known.isEmpty();
            for (int k = 0; k < visit.size(); k++) {
                if (provesNewSetup(visit, k, known, tied)) {
                    setup++;
                    known.clear();
                    // Readings of this visit that nothing tied to the old setup belong to the new one.
                    for (int before : visit.subList(tied ? k : 0, k)) {
                        assign(before, setup, known);
                    }
                    Observation first = all.get(visit.get(tied ? k : 0));
                    job.warn(first.place()
                            .says(message(
                                    "the circle at {0} reads differently from here on, so a new set"
                                            + " begins. To decide yourself, fill in the column set.",
                                    points(first.quantity().station()))));
                    tied = true;
                }
                tied |= shift(visit.get(k), known).isPresent();
                assign(visit.get(k), setup, known);
            }
        }
    }

    /** The runs of a set's rows that no other station's direction interrupts. */
    private List<List<Integer>> visits(List<Integer> set) {
        List<List<Integer>> visits = new ArrayList<>();
        for (int k = 0; k < set.size(); k++) {
            if (k == 0
                    || IntStream.range(set.get(k - 1) + 1, set.get(k))
                            .anyMatch(i -> all.get(i).quantity().type() == ObservationType.DIRECTION)) {
                visits.add(new ArrayList<>());
            }
            visits.get(visits.size() - 1).add(set.get(k));
        }
        return visits;
    }

    /**
     * One reading that differs may be a blunder. So the next repeated target must differ alike; where there is none,
     * the reading must open a new visit or repeat the backsight, and new targets must go with it.
     */
    private boolean provesNewSetup(List<Integer> visit, int k, Map<String, Observation> known, boolean tied) {
        OptionalDouble shift = shift(visit.get(k), known);
        if (shift.isEmpty() || isSmall(shift.getAsDouble(), visit.get(k))) {
            return false;
        }
        for (int next : visit.subList(k + 1, visit.size())) {
            OptionalDouble again = shift(next, known);
            if (again.isPresent()) {
                if (isSmall(again.getAsDouble() - shift.getAsDouble(), next)) {
                    return true;
                }
                if (isSmall(again.getAsDouble(), next)) {
                    return false;
                }
                break;
            }
        }
        return tied
                ? k + 1 < visit.size()
                        && Objects.equals(
                                all.get(visit.get(k)).quantity().target(),
                                all.get(visit.get(0)).quantity().target())
                : visit.size() > 1;
    }

    /** By how much a reading differs from the setup's earlier one of its target. */
    private OptionalDouble shift(int i, Map<String, Observation> known) {
        Observation reading = all.get(i);
        Observation earlier = known.get(reading.quantity().target());
        return earlier == null || !counts(reading)
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        reading.inFirstFace().value() - earlier.inFirstFace().value());
    }

    private boolean isSmall(double angle, int i) {
        return Math.abs(Angles.signed(angle))
                < Math.max(Repeats.SAME_READING, FAR * Math.sqrt(2) * all.get(i).sd());
    }

    private void assign(int i, int setup, Map<String, Observation> known) {
        Observation reading = all.get(i);
        Quantity.Direction direction = (Quantity.Direction) reading.quantity();
        if (setup > 1) {
            all.set(
                    i,
                    reading.of(new Quantity.Direction(
                            direction.station(), direction.target(), "setup " + setup, direction.secondFace())));
        }
        if (counts(reading)) {
            known.putIfAbsent(direction.target(), reading);
        }
    }

    private static boolean counts(Observation reading) {
        return reading.enabled() && !reading.isPlanned();
    }
}
