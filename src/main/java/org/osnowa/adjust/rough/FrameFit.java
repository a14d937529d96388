package org.osnowa.adjust.rough;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.osnowa.cogo.Similarity;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;

/**
 * The ways to lay a local frame on the grid. Two common points settle it by a similarity. With fewer, the observations
 * between the two decide, by least squares from many starting poses, since they may allow more than one.
 */
final class FrameFit {
    private static final int PARAMETERS = 4;
    private static final int STARTING_ROTATIONS = 12;
    private static final int MOST_EVALUATIONS = 100;
    private static final double DIFFERENCE_STEP = 1e-6;
    /** Ties whose Jacobian is conditioned worse than this leave the frame loose. */
    private static final double LOOSE = 1e5;

    private final FrameTies ties;
    private final Position localPivot;
    private final Position gridPivot;
    private final double localSize;
    private final double size;

    private FrameFit(Frame local, Frame grid, FrameTies ties, int[] common) {
        this.ties = ties;
        List<Position> points = local.placedPoints().mapToObj(local::position).toList();
        localPivot = common.length > 0 ? local.position(common[0]) : Position.mean(points);
        gridPivot = common.length > 0 ? grid.position(common[0]) : Position.mean(ties.anchors());
        localSize = radius(points, localPivot);
        double gridSize = radius(ties.anchors(), gridPivot);
        size = local.kind() == Frame.Kind.LOCAL || gridSize == 0 ? localSize : gridSize / 2;
    }

    /** Every distinct pose that the observations allow; none where they leave the frame loose. */
    static List<Similarity> poses(Frame local, Frame grid) {
        int[] common = local.placedPoints().filter(grid::has).toArray();
        if (common.length >= 2) {
            Similarity fit = Similarity.fit(
                    Arrays.stream(common).mapToObj(local::position).toList(),
                    Arrays.stream(common).mapToObj(grid::position).toList());
            return fit.scale() > 0 && Double.isFinite(fit.scale()) ? List.of(fit) : List.of();
        }
        FrameTies ties = new FrameTies(local, grid);
        if (ties.count() < PARAMETERS - 1 || ties.anchors().isEmpty()) {
            return List.of();
        }
        return new FrameFit(local, grid, ties, common).search(common.length > 0);
    }

    /** With a common point the frame only turns and grows about it; without, it shifts too. */
    private List<Similarity> search(boolean pinned) {
        List<Similarity> poses = new ArrayList<>();
        for (int turn = 0; turn < STARTING_ROTATIONS; turn++) {
            double rotation = Angles.FULL_CIRCLE * turn / STARTING_ROTATIONS;
            List<double[]> starts = pinned
                    ? List.of(new double[] {rotation, 0})
                    : Stream.of(
                                    Position.ORIGIN,
                                    new Position(2, 0),
                                    new Position(0, 2),
                                    new Position(-2, 0),
                                    new Position(0, -2))
                            .map(shift -> new double[] {rotation, 0, shift.north(), shift.east()})
                            .toList();
            for (double[] start : starts) {
                solve(start)
                        .filter(pose -> poses.stream().noneMatch(known -> coincide(known, pose)))
                        .ifPresent(poses::add);
            }
        }
        return poses;
    }

    private Optional<Similarity> solve(double[] start) {
        if (ties.count() < start.length) {
            return Optional.empty();
        }
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(start)
                .target(new double[ties.count()])
                .model(parameters -> ties.misfits(pose(parameters)), this::jacobian)
                .maxEvaluations(MOST_EVALUATIONS)
                .maxIterations(MOST_EVALUATIONS)
                .build();
        try {
            LeastSquaresOptimizer.Optimum optimum = new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(1)
                    .optimize(problem);
            boolean firm = new SingularValueDecomposition(optimum.getJacobian()).getConditionNumber() < LOOSE;
            return firm ? Optional.of(pose(optimum.getPoint().toArray())) : Optional.empty();
        } catch (MathIllegalStateException leadsNowhere) {
            return Optional.empty();
        }
    }

    /** Parameters: rotation, logarithm of the scale, and the shift in frame sizes. */
    private Similarity pose(double[] parameters) {
        double scale = size / localSize * Math.exp(parameters[1]);
        Position shift = parameters.length == PARAMETERS
                ? new Position(parameters[2], parameters[3]).times(size)
                : Position.ORIGIN;
        return new Similarity(
                localPivot, gridPivot.plus(shift), scale * Math.sin(parameters[0]), scale * Math.cos(parameters[0]));
    }

    private double[][] jacobian(double[] parameters) {
        double[] here = ties.misfits(pose(parameters));
        double[][] jacobian = new double[here.length][parameters.length];
        for (int p = 0; p < parameters.length; p++) {
            double[] moved = parameters.clone();
            moved[p] += DIFFERENCE_STEP;
            double[] there = ties.misfits(pose(moved));
            for (int i = 0; i < here.length; i++) {
                jacobian[i][p] = (there[i] - here[i]) / DIFFERENCE_STEP;
            }
        }
        return jacobian;
    }

    private boolean coincide(Similarity first, Similarity second) {
        double turned = Math.hypot(first.u() - second.u(), first.v() - second.v()) * localSize;
        return turned + first.to().distanceTo(second.to()) < 1e-3 * size;
    }

    private static double radius(List<Position> points, Position centre) {
        return points.stream().mapToDouble(centre::distanceTo).max().orElse(0);
    }
}
