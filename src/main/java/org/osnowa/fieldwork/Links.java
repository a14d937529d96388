package org.osnowa.fieldwork;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The mean of what was measured along each link between two points, from either end. */
final class Links {
    /** Its value from one end to the other, in metres. */
    record Mean(double value, double variance) {
        Mean with(Mean other) {
            double sum = variance + other.variance;
            return sum == 0
                    ? this
                    : new Mean(
                            (value * other.variance + other.value * variance) / sum, variance * other.variance / sum);
        }
    }

    private final Map<String, Map<String, Mean>> means = new LinkedHashMap<>();

    /** The value from the far end is the near one's times the sign. */
    void add(String from, String to, double value, double sd, int sign) {
        means.computeIfAbsent(from, any -> new LinkedHashMap<>()).merge(to, new Mean(value, sd * sd), Mean::with);
        means.computeIfAbsent(to, any -> new LinkedHashMap<>())
                .merge(from, new Mean(sign * value, sd * sd), Mean::with);
    }

    List<Mean> along(List<String> way) {
        return IntStream.range(1, way.size())
                .mapToObj(k ->
                        requireNonNull(requireNonNull(means.get(way.get(k - 1))).get(way.get(k))))
                .toList();
    }

    int count(String point) {
        return means.getOrDefault(point, Map.of()).size();
    }

    /** Those of {@link Circuits} whose points all meet the condition. */
    List<List<String>> ways(Predicate<String> passable, Predicate<String> known) {
        Map<String, Set<String>> links = new LinkedHashMap<>();

        means.forEach((from, own) -> {
            if (passable.test(from)) {
                links.put(
                        from,
                        own.keySet().stream().filter(passable).collect(Collectors.toCollection(LinkedHashSet::new)));
            }
        });
        return Circuits.of(links, known);
    }
}
