package org.osnowa.linalg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.osnowa.core.Job;

/**
 * Walks the supernodes with small subtrees side by side on all cores. Every number is computed by the same operations
 * in the same order whatever the number of threads, so results do not depend on it.
 */
final class TreeSchedule {
    private static final int SUBTREES = 64;

    private final List<List<Supernode>> subtrees = new ArrayList<>();
    private final List<Supernode> top = new ArrayList<>();
    private final double totalWork;
    private final Job job;

    TreeSchedule(FactorPattern pattern, Job job) {
        this.job = job;
        List<Supernode> nodes = pattern.supernodes();
        double[] work = new double[nodes.size()];
        int[] first = new int[nodes.size()];
        for (Supernode node : nodes) {
            work[node.index] = node.work();
            first[node.index] = node.index;
            for (Supernode child : node.children) {
                work[node.index] += work[child.index];
                first[node.index] = Math.min(first[node.index], first[child.index]);
            }
        }
        totalWork = nodes.stream().mapToDouble(Supernode::work).sum();
        int index = nodes.size() - 1;
        while (index >= 0) {
            if (work[index] <= totalWork / SUBTREES) {
                subtrees.add(nodes.subList(first[index], index + 1));
                index = first[index] - 1;
            } else {
                top.add(nodes.get(index--));
            }
        }
        Collections.reverse(top);
    }

    void childrenFirst(Consumer<Supernode> action) {
        Kernels.forEach(subtrees.size(), totalWork, i -> forwards(subtrees.get(i), action));
        forwards(top, action);
    }

    void parentsFirst(Consumer<Supernode> action) {
        backwards(top, action);
        Kernels.forEach(subtrees.size(), totalWork, i -> backwards(subtrees.get(i), action));
    }

    private void forwards(List<Supernode> nodes, Consumer<Supernode> action) {
        for (Supernode node : nodes) {
            job.stopIfCancelled();
            action.accept(node);
        }
    }

    private void backwards(List<Supernode> nodes, Consumer<Supernode> action) {
        for (int i = nodes.size() - 1; i >= 0; i--) {
            job.stopIfCancelled();
            action.accept(nodes.get(i));
        }
    }
}
