package org.osnowa.fieldwork;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.core.Job;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;

/** Replaces repeated readings by their mean. */
public final class Averaging {
    /** Readings of one face that lie so many deviations from their mean hold a blunder. */
    private static final double BLUNDER = 5;

    private Averaging() {}

    /** The mean takes the place of the first reading, and the others are disabled. */
    public static Network of(Network network, Job job) {
        List<Observation> all = new ArrayList<>(network.observations());
        Set<Integer> correlated = network.correlations().stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .collect(Collectors.toSet());
        int means = 0;
        int readings = 0;
        List<String> apart = new ArrayList<>();
        for (Repeats repeats : Repeats.of(network.observations())) {
            List<Integer> numbers = repeats.numbers();
            if (numbers.size() < 2
                    || numbers.stream()
                            .anyMatch(i -> correlated.contains(i)
                                    || all.get(i).isExact()
                                    || all.get(i).quantity().type() == ObservationType.BASELINE
                                    || (!network.estimated().isEmpty()
                                            && !all.get(i)
                                                    .instrument()
                                                    .equals(repeats.leading().instrument())))) {
                continue;
            }
            if (agree(repeats)) {
                Observation mean = repeats.mean();
                Observation row = all.get(numbers.get(0));
                numbers.forEach(i -> all.set(i, all.get(i).disabled()));
                all.set(
                        numbers.get(0),
                        new Observation(mean.quantity(), mean.value(), mean.sd(), row.unit(), true, row.place())
                                .measuredWith(row.instrument()));
                means++;
                readings += numbers.size();
            } else {
                apart.add(repeats.leading().describe());
            }
        }
        if (!apart.isEmpty()) {
            job.warn(message(
                    "These readings disagree, and are not averaged, so that"
                            + " the tests can find the wrong ones: {0}.",
                    apart));
        }
        job.warn(
                means == 0
                        ? message("{--average} changes nothing here: no readings repeat each other.")
                        : message(
                                "{0} readings are averaged into {1} {1|mean|means}. In the results, each stands"
                                        + " in its first reading's row, and the other rows are disabled.",
                                readings, means));
        return network.withObservations(all);
    }

    private static boolean agree(Repeats repeats) {
        return !(Math.abs(repeats.betweenFaces()) > Repeats.SAME_READING)
                && repeats.faces().allMatch(face -> {
                    double mean = repeats.meanOffset(face);
                    return face.stream()
                            .allMatch(reading ->
                                    Math.abs(repeats.offset(reading) - mean) * Math.sqrt(Repeats.weight(reading))
                                            < BLUNDER);
                });
    }
}
