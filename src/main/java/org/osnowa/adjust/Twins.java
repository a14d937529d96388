package org.osnowa.adjust;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * Finds the observations that might as well hold the blunder as one that is rejected. Their tests are equal to its
 * test, and once it is out, little or nothing checks them. Tests that are equal by chance stay as they were.
 */
final class Twins {
    /** Tests that agree to this share are one and the same test. */
    private static final double SAME_TEST = 1e-4;
    /** The deviation of an estimated error grows by 1 / √(1 − ρ²), so this stands for tests that correlate by 0.87. */
    private static final double WEAKENED = 2;

    private record Alike(int observation, double errorSd) {}

    private final Map<Integer, List<Alike>> unsettled = new HashMap<>();
    private final Map<Integer, List<Integer>> found = new HashMap<>();

    /** Notes the tests of a solution from which these are about to be rejected. */
    void before(List<Integer> rejected, List<Integer> failing, List<Residual> residuals) {
        NavigableMap<Double, List<Integer>> bySeverity = failing.stream()
                .collect(Collectors.groupingBy(i -> residuals.get(i).severity(), TreeMap::new, Collectors.toList()));
        for (int observation : rejected) {
            double severity = residuals.get(observation).severity();
            unsettled.put(
                    observation,
                    bySeverity.subMap(severity * (1 - SAME_TEST), severity * (1 + SAME_TEST)).values().stream()
                            .flatMap(List::stream)
                            .sorted()
                            .map(i -> new Alike(i, residuals.get(i).errorSd()))
                            .toList());
        }
    }

    /** Decides by the first solution without them. */
    void after(List<Residual> residuals, IntPredicate takesPart) {
        unsettled.forEach((observation, alike) -> found.put(
                observation,
                alike.stream()
                        .filter(other -> takesPart.test(other.observation)
                                && residuals.get(other.observation).errorSd() > WEAKENED * other.errorSd)
                        .map(Alike::observation)
                        .toList()));
        unsettled.clear();
    }

    List<Integer> of(int rejected) {
        return found.getOrDefault(rejected, List.of());
    }
}
