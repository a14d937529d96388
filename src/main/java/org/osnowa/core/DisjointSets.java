package org.osnowa.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers from 0 that are joined into sets (union–find). */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    public void join(int first, int second) {
        parent[find(first)] = find(second);
    }

    /** The same number for all members of a set. */
    public int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** These members by set, both in the order in which they come. */
    public List<List<Integer>> group(IntStream members) {
        return List.copyOf(members.boxed()
                .collect(Collectors.groupingBy(this::find, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
