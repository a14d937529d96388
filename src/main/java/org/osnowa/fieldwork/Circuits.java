package org.osnowa.fieldwork;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds short, independent ways that come back to their start, or that run from one known point to another. Links are
 * taken breadth first, and each that closes a way is closed by the fewest of those taken before it.
 */
final class Circuits {
    /** Joins all known points, so that a way between two of them is a loop through it. No point has an empty name. */
    private static final String GROUND = "";

    private final Map<String, List<String>> taken = new HashMap<>();

    private Circuits() {}

    /**
     * Each way lists its points. A loop ends with its first point again.
     *
     * @param links each point's neighbours, stated from both ends
     */
    static List<List<String>> of(Map<String, Set<String>> links, Predicate<String> known) {
        Circuits circuits = new Circuits();
        List<String> roots = links.keySet().stream().filter(known).toList();
        roots.forEach(root -> circuits.take(GROUND, root));
        Map<String, Integer> rank = new HashMap<>(Map.of(GROUND, 0));
        Stream.concat(roots.stream(), links.keySet().stream()).forEach(point -> rank.putIfAbsent(point, rank.size()));
        List<List<String>> ways = new ArrayList<>();
        Set<String> done = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(roots);
        for (String start : links.keySet()) {
            if (waiting.isEmpty() && !done.contains(start)) {
                waiting.add(start);
            }
            while (!waiting.isEmpty()) {
                String from = waiting.remove();
                done.add(from);
                for (String to : links.getOrDefault(from, Set.of())) {
                    if (!done.contains(to)) {
                        if (circuits.taken.containsKey(to)) {
                            ways.add(opened(circuits.shortest(from, to), rank));
                        } else {
                            waiting.add(to);
                        }
                        circuits.take(from, to);
                    }
                }
            }
        }
        return ways;
    }

    private void take(String from, String to) {
        taken.computeIfAbsent(from, any -> new ArrayList<>()).add(to);
        taken.computeIfAbsent(to, any -> new ArrayList<>()).add(from);
    }

    private List<String> shortest(String from, String to) {
        Map<String, String> before = new HashMap<>(Map.of(from, from));
        Deque<String> waiting = new ArrayDeque<>(List.of(from));
        while (!before.containsKey(to)) {
            String at = waiting.remove();
            taken.getOrDefault(at, List.of()).stream()
                    .filter(next -> before.putIfAbsent(next, at) == null)
                    .forEach(waiting::add);
        }
        List<String> way = new ArrayList<>(List.of(to));
        while (!way.get(way.size() - 1).equals(from)) {
            way.add(before.get(way.get(way.size() - 1)));
        }
        return way;
    }

    /** A ring, cut at its first point by rank, and leading from there to the earlier neighbour. */
    private static List<String> opened(List<String> ring, Map<String, Integer> rank) {
        Comparator<String> earlier = Comparator.comparing(point -> rank.getOrDefault(point, 0));
        Collections.rotate(ring, -ring.indexOf(Collections.min(ring, earlier)));
        if (earlier.compare(ring.get(1), ring.get(ring.size() - 1)) > 0) {
            Collections.reverse(ring.subList(1, ring.size()));
        }
        if (ring.get(0).equals(GROUND)) {
            ring.remove(0);
        } else {
            ring.add(ring.get(0));
        }
        return ring;
    }
}
