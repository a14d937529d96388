package org.osnowa.adjust.rough;

import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;

/**
 * Grows a frame outwards, surest points first: one that rests on a weak or unconfirmed fix waits while others can be
 * placed, and one with two possible positions waits longest.
 */
final class Growth {
    /** Relax when most of the latest confirmed fixes misfit by more than this share of the tolerance. */
    private static final double STRAINED = 0.15;

    private static final int FIXES_WATCHED = 16;
    /** The frame must grow by this factor between relaxations, which bounds their total cost. */
    private static final double GROWTH_BETWEEN_RELAXATIONS = 1.05;

    private record Doubtful(int point, double doubt, long arrival) {}

    private final Frame frame;
    private final BiPredicate<Integer, Integer> mayReach;
    private final Job job;
    private final Set<Integer> pending = new LinkedHashSet<>();
    private final Queue<Doubtful> doubtful =
            new PriorityQueue<>(Comparator.comparingDouble(Doubtful::doubt).thenComparingLong(Doubtful::arrival));
    private final Set<Integer> twofold = new LinkedHashSet<>();
    private long arrivals;
    private int watched;
    private int strained;
    private int sizeAtRelaxation;

    /** The frame spreads from a placed point to another one only where {@code mayReach} allows it. */
    Growth(Frame frame, BiPredicate<Integer, Integer> mayReach, Job job) {
        this.frame = frame;
        this.mayReach = mayReach;
        this.job = job;
    }

    void consider(int point) {
        pending.add(point);
    }

    void place(int point, Position position) {
        twofold.remove(point);
        frame.place(point, position, affected -> {
            if (mayReach.test(point, affected)) {
                pending.add(affected);
            }
        });
    }

    /** Places all that can be placed. */
    void run() {
        do {
            while (!pending.isEmpty()) {
                job.stopIfCancelled();
                Iterator<Integer> oldest = pending.iterator();
                int point = oldest.next();
                oldest.remove();
                examine(point);
            }
        } while (placeDoubtful() || decideTwofold(Tolerance.COARSE));
    }

    /** Adjusts what is placed and then tries the twofold points again with a tight tolerance, while that helps. */
    void runFinely() {
        while (!twofold.isEmpty()) {
            relax();
            if (!decideTwofold(Tolerance.FINE)) {
                return;
            }
            do {
                run();
            } while (decideTwofold(Tolerance.FINE));
        }
    }

    /** The points that are left with two possible positions. */
    Set<Integer> twofold() {
        return twofold;
    }

    private @Nullable Fix fix(int point, Tolerance tolerance) {
        return frame.has(point) ? null : Fix.of(frame.loci(point), tolerance);
    }

    private void examine(int point) {
        Fix fix = fix(point, Tolerance.COARSE);
        if (fix == null) {
            return;
        }
        if (fix.isSure()) {
            accept(point, fix);
        } else if (fix.rival() == null) {
            doubtful.add(new Doubtful(point, fix.doubt(), arrivals++));
        } else {
            twofold.add(point);
        }
    }

    private boolean placeDoubtful() {
        while (!doubtful.isEmpty()) {
            int point = doubtful.remove().point;
            Fix fix = fix(point, Tolerance.COARSE);
            if (fix != null && fix.rival() == null) {
                accept(point, fix);
                return true;
            }
        }
        return false;
    }

    private boolean decideTwofold(Tolerance tolerance) {
        for (int point : twofold) {
            job.stopIfCancelled();
            Fix fix = fix(point, tolerance);
            if (fix == null) {
                continue;
            }
            Position rival = fix.rival();
            Position chosen = rival == null
                    ? fix.position()
                    : new MirrorSearch(frame, tolerance).decide(point, fix.position(), rival);
            if (chosen != null) {
                place(point, chosen);
                return true;
            }
        }
        return false;
    }

    private void accept(int point, Fix fix) {
        place(point, fix.position());
        if (fix.loci() <= 2) {
            return;
        }
        strained += fix.strain() > STRAINED ? 1 : 0;
        if (++watched == FIXES_WATCHED) {
            if (2 * strained > watched && frame.size() > GROWTH_BETWEEN_RELAXATIONS * sizeAtRelaxation) {
                relax();
            }
            watched = 0;
            strained = 0;
        }
    }

    private void relax() {
        Relaxation.of(frame, job);
        sizeAtRelaxation = frame.size();
    }
}
