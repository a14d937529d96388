package org.osnowa.io.network;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.fieldwork.Repeats;
import org.osnowa.geodesy.Angles;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** Finds the directions that were read in the second face, which are half a turn from their fellows. */
final class Faces {

    private record Sight(String station, @Nullable String target) {
        static Sight of(Observation observation) {
            return new Sight(
                    observation.quantity().station(), observation.quantity().target());
        }
    }

    private final List<Observation> all;
    /** Whether a direction is in the second face, where its row or its zenith angle says. */
    private final Map<Integer, Boolean> marks;

    private final Job job;

    /** The marks are those of the column {@code face}, by the observations' numbers. */
    Faces(List<Observation> all, Map<Integer, Boolean> marks, Job job) {
        this.all = all;
        this.marks = new HashMap<>(marks);
        this.job = job;
        if (all.stream().anyMatch(any -> any.quantity() instanceof Quantity.Zenith zenith && zenith.secondFace())) {
            markByZeniths();
        }
    }

    /** A direction's zenith angle is the one of the same rank to that target; else the one in its row or beside it. */
    private void markByZeniths() {
        Map<Sight, List<Integer>> zeniths = bySight(ObservationType.ZENITH);
        bySight(ObservationType.DIRECTION).forEach((sight, directions) -> {
            List<Integer> own = zeniths.getOrDefault(sight, List.of());
            boolean inStep = own.size() == directions.size()
                    && IntStream.range(0, own.size())
                            .allMatch(k -> (own.get(k) > directions.get(k)) == (own.get(0) > directions.get(0)));
            for (int k = 0; k < directions.size(); k++) {
                int direction = directions.get(k);
                Set<Boolean> faces = (inStep ? List.of(own.get(k)) : beside(direction, own))
                        .stream()
                                .filter(zenith -> !all.get(zenith).isPlanned())
                                .map(zenith -> all.get(zenith).value() > Math.PI)
                                .collect(Collectors.toSet());
                if (faces.size() == 1) {
                    marks.putIfAbsent(direction, faces.contains(true));
                }
            }
        });
    }

    private Map<Sight, List<Integer>> bySight(ObservationType type) {
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).quantity().type() == type)
                .boxed()
                .collect(Collectors.groupingBy(i -> Sight.of(all.get(i))));
    }

    private List<Integer> beside(int direction, List<Integer> zeniths) {
        Sight sight = Sight.of(all.get(direction));
        long row = all.get(direction).place().number();
        List<Integer> inRow = zeniths.stream()
                .filter(i -> row > 0 && all.get(i).place().number() == row)
                .toList();
        return !inRow.isEmpty()
                ? inRow
                : zeniths.stream()
                        .filter(i -> IntStream.rangeClosed(Math.min(i, direction), Math.max(i, direction))
                                .allMatch(between -> Sight.of(all.get(between)).equals(sight)))
                        .toList();
    }

    boolean hasMarks() {
        return !marks.isEmpty();
    }

    /** Gives the directions of one set, by their numbers in order, their faces. */
    void settle(List<Integer> set) {
        if (isReducedAlready(set)) {
            job.warn(all.get(set.get(0))
                    .place()
                    .says(message(
                            "the directions at {0} read the same in both faces, so they"
                                    + " are taken as already turned to face I.",
                            points(all.get(set.get(0)).quantity().station()))));
            return;
        }
        Map<String, Double> latest = new HashMap<>();
        List<Integer> doubtful = new ArrayList<>();
        boolean afterUnmarkedSecond = false;
        for (int i : set) {
            Observation observation = all.get(i);
            Quantity.Direction direction = (Quantity.Direction) observation.quantity();
            Double earlier = latest.get(direction.target());
            boolean second = marks.getOrDefault(i, earlier != null && agree(observation.value() - Math.PI, earlier));
            if (second) {
                all.set(
                        i,
                        observation.of(new Quantity.Direction(
                                direction.station(), direction.target(), direction.set(), true)));
            }
            if (afterUnmarkedSecond && earlier == null && !marks.containsKey(i)) {
                doubtful.add(i);
            } else if (earlier != null) {
                doubtful.removeIf(other ->
                        direction.target().equals(all.get(other).quantity().target()));
            }
            afterUnmarkedSecond = second && !marks.containsKey(i);
            if (observation.enabled() && !observation.isPlanned()) {
                latest.put(direction.target(), all.get(i).inFirstFace().value());
            }
        }
        doubtful.forEach(i -> job.warn(all.get(i)
                .place()
                .says(message(
                        "{0} is read only once, right after a reading in face II, and is"
                                + " taken as face I. If it is not, add the column face.",
                        points(requireNonNull(all.get(i).quantity().target()))))));
    }

    /** Some programs turn the directions to the first face, but keep the zenith angles as they were read. */
    private boolean isReducedAlready(List<Integer> set) {
        Map<String, Integer> latest = new HashMap<>();
        int balance = 0;
        for (int i : set) {
            Integer earlier =
                    marks.containsKey(i) ? latest.put(all.get(i).quantity().target(), i) : null;
            if (earlier != null && !Objects.equals(marks.get(earlier), marks.get(i))) {
                double turn = all.get(i).value() - all.get(earlier).value();
                balance += agree(turn, 0) ? 1 : agree(turn, Math.PI) ? -1 : 0;
            }
        }
        return balance > 0;
    }

    static boolean agree(double one, double other) {
        return Math.abs(Angles.signed(one - other)) < Repeats.SAME_READING;
    }

    /** Reads a cell of the column {@code face}: whether it is the second. */
    static boolean isSecond(String text) {
        return switch (text.toUpperCase(Locale.ROOT)) {
            case "1", "I", "F1", "L", "FL", "KL", "LEFT" -> false;
            case "2", "II", "F2", "R", "FR", "KP", "RIGHT" -> true;
            default -> throw new IllegalArgumentException(tr("'{0}' is not one of {1}", text, "1, 2"));
        };
    }
}
