package org.osnowa.adjust.epochs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.adjust.datum.Freedom;
import org.osnowa.geodesy.Position;
import org.osnowa.linalg.Kernels;

/**
 * A later epoch less the first, after a finite shift, turn and change of scale has laid it on some points of that one.
 * Only what either epoch leaves free is changed. What remains between their datums is small, and so linear.
 */
final class Differences {
    private final Epoch first;
    private final Epoch later;
    private final boolean turns;
    private final boolean scales;
    private final boolean scalesHeights;
    private final boolean levelled;
    private final List<String> placed;
    private final Position from;
    private final Position to;
    private final double fromHeight;
    private final double toHeight;
    private final double radius;

    /** Where a metre to the north ends up. */
    private final Position turn;

    Differences(Epoch first, Epoch later, List<String> fitted) {
        this.first = first;
        this.later = later;
        placed = fitted.stream().filter(id -> has(id, 0)).toList();
        List<String> raised = fitted.stream().filter(id -> has(id, 2)).toList();
        levelled = !raised.isEmpty();
        turns = !placed.isEmpty() && (first.isFreeIn(Freedom.ROTATION) || later.isFreeIn(Freedom.ROTATION));
        scales = !placed.isEmpty() && (first.isFreeIn(Freedom.SCALE) || later.isFreeIn(Freedom.SCALE));
        scalesHeights = first.scalesHeights() || later.scalesHeights();
        from = middle(later);
        to = middle(first);
        fromHeight = raised.stream().mapToDouble(later::height).average().orElse(0);
        toHeight = raised.stream().mapToDouble(first::height).average().orElse(0);
        radius = placed.stream()
                .mapToDouble(id -> first.position(id).distanceTo(to))
                .max()
                .orElse(1);
        Position sum = Position.ORIGIN;
        double squares = 0;
        for (String id : placed) {
            Position arm = later.position(id).minus(from);
            Position wanted = first.position(id).minus(to);
            sum = sum.plus(new Position(arm.dot(wanted), turns ? arm.right().dot(wanted) : 0));
            squares += arm.dot(arm);
        }
        turn = squares > 0 && (turns || scales) ? sum.times(1 / (scales ? squares : sum.length())) : new Position(1, 0);
    }

    private Position middle(Epoch epoch) {
        return placed.isEmpty()
                ? Position.ORIGIN
                : Position.mean(placed.stream().map(epoch::position).toList());
    }

    Differences fittedOn(List<String> others) {
        return new Differences(first, later, others);
    }

    /** How much more the other one turns or scales, as a share. */
    double misfitTo(Differences other) {
        return turn.distanceTo(other.turn) / turn.length();
    }

    boolean has(String id, int axis) {
        return first.determines(id, axis) && later.determines(id, axis);
    }

    /** Those in which both epochs determine the point. */
    int[] axes(String id) {
        return IntStream.range(0, 3).filter(axis -> has(id, axis)).toArray();
    }

    /** The fewest points whose positions still check each other. */
    int fewestPlaced() {
        return turns && scales ? 3 : 2;
    }

    double[] of(String id) {
        Position step =
                turned(later.position(id).minus(from)).minus(first.position(id).minus(to));
        return new double[] {
            step.north(), step.east(), stretch() * (later.height(id) - fromHeight) - (first.height(id) - toHeight)
        };
    }

    /** Between a point and itself, or a reference point. */
    double[][] cofactors(String id, String other) {
        double[][] map = {{turn.north(), -turn.east(), 0}, {turn.east(), turn.north(), 0}, {0, 0, stretch()}};
        double[][] earlier = first.cofactors(id, other);
        double[][] own = later.cofactors(id, other);
        double[][] sum = new double[3][3];
        for (int b = 0; b < 3; b++) {
            double[] column = {Kernels.dot(own[0], map[b]), Kernels.dot(own[1], map[b]), Kernels.dot(own[2], map[b])};
            for (int a = 0; a < 3; a++) {
                sum[a][b] = earlier[a][b] + Kernels.dot(map[a], column);
            }
        }
        return sum;
    }

    /** What each small change of the datum does to one coordinate of a point. */
    double[] motions(String id, int axis) {
        Position arm = first.position(id).minus(to).times(1 / radius);
        List<double[]> motions = new ArrayList<>();
        if (!placed.isEmpty()) {
            motions.addAll(List.of(new double[] {1, 0, 0}, new double[] {0, 1, 0}));
        }
        if (turns) {
            motions.add(new double[] {-arm.east(), arm.north(), 0});
        }
        if (scales) {
            motions.add(
                    new double[] {arm.north(), arm.east(), scalesHeights ? (first.height(id) - toHeight) / radius : 0});
        }
        if (levelled) {
            motions.add(new double[] {0, 0, 1});
        }
        return motions.stream().mapToDouble(motion -> motion[axis]).toArray();
    }

    private Position turned(Position arm) {
        return arm.times(turn.north()).plus(arm.right().times(turn.east()));
    }

    private double stretch() {
        return scalesHeights ? turn.length() : 1;
    }
}
