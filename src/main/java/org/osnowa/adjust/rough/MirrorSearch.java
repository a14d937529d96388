package org.osnowa.adjust.rough;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.model.Model;
import org.osnowa.cogo.Curve;
import org.osnowa.geodesy.Position;

/**
 * Decides between a point's two positions by what follows from each: its neighbours are placed on trial, with both of
 * their own positions where they too have two, until one choice runs into observations that contradict it.
 */
final class MirrorSearch {
    private static final int MOST_POINTS = 40;
    private static final int MOST_FORKS = 10;

    private final Frame frame;
    private final Tolerance tolerance;

    MirrorSearch(Frame frame, Tolerance tolerance) {
        this.frame = frame;
        this.tolerance = tolerance;
    }

    /** The better of the two positions, or null where the observations within reach do not tell. */
    @Nullable
    Position decide(int point, Position first, Position second) {
        for (int forks = 0; forks <= MOST_FORKS; forks += 2) {
            double firstCost = cost(point, first, new Trial(Set.of(), MOST_POINTS, forks), Double.POSITIVE_INFINITY);
            double secondCost = cost(
                    point, second, new Trial(Set.of(), MOST_POINTS, forks), firstCost + 2 * Tolerance.DECISIVE_COST);
            if (Math.abs(firstCost - secondCost) > Tolerance.DECISIVE_COST) {
                return firstCost < secondCost ? first : second;
            }
        }
        return null;
    }

    /** The unplaced points that the trial has touched, and what it may still spend. */
    private record Trial(Set<Integer> touched, int points, int forks) {}

    /** The least cost of going on from this position; any value from the limit up once it cannot stay below. */
    private double cost(int point, Position at, Trial trial, double limit) {
        double own = tolerance.cost(frame.loci(point), at);
        if (own >= limit || trial.points == 0) {
            return own;
        }
        Frame.Mark mark = frame.mark();
        Set<Integer> touched = new LinkedHashSet<>(trial.touched);
        touched.remove(point);
        frame.place(point, at, touched::add);
        double rest = costOfNext(new Trial(touched, trial.points - 1, trial.forks), limit - own);
        frame.undo(mark);
        return own + rest;
    }

    private double costOfNext(Trial trial, double limit) {
        int next = Model.NONE;
        Fix nextFix = null;
        for (int point : trial.touched) {
            List<Locus> loci = frame.loci(point);
            Fix fix = Fix.of(loci, tolerance);
            if (fix == null && loci.size() > 1 && cannotMeet(loci)) {
                return 2 * Tolerance.DECISIVE_COST;
            }
            if (fix != null && (nextFix == null || fix.loci() > nextFix.loci())) {
                next = point;
                nextFix = fix;
            }
        }
        if (nextFix == null) {
            return 0;
        }
        Position rival = nextFix.rival();
        if (rival == null) {
            return cost(next, nextFix.position(), trial, limit);
        }
        if (trial.forks == 0) {
            return 0;
        }
        Trial forked = new Trial(trial.touched, trial.points, trial.forks - 1);
        double first = cost(next, nextFix.position(), forked, limit);
        return Math.min(first, cost(next, rival, forked, Math.min(limit, first)));
    }

    /** Whether two of the loci miss each other widely, which is a contradiction rather than a weak shape. */
    private static boolean cannotMeet(List<Locus> loci) {
        Locus first = loci.get(0);
        Locus second = loci.get(1);
        List<Position> crossings = Curve.crossings(first.curve(), second.curve());
        return !crossings.isEmpty()
                && crossings.stream()
                        .allMatch(at -> Tolerance.COARSE.cost(List.of(first, second), at) > Tolerance.DECISIVE_COST);
    }
}
