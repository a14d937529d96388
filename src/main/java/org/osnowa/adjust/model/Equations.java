package org.osnowa.adjust.model;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Background;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.linalg.SparseVector;
import org.osnowa.network.Axis;

/** The observation equations of a model on a surface, at an estimate that the iteration moves. */
public final class Equations {
    /** So many equations are one core's task. */
    private static final int CHUNK = 4096;

    private final Model model;
    private final Estimate estimate;
    private final Unknowns unknowns;
    private final Surface surface;
    private @Nullable GeodesicLines geodesics;
    private int moves;

    /** All points of the observations must be placed. */
    public Equations(Model model, Estimate estimate, Unknowns unknowns, Surface surface) {
        this.model = model;
        this.estimate = estimate;
        this.unknowns = unknowns;
        this.surface = surface;
        geodesics = geodesics();
    }

    /** Of all observations, with every coordinate moving that is observed and not fixed. */
    public static Equations ofWhole(Model model, Estimate estimate, Surface surface) {
        Equations equations = new Equations(
                model,
                estimate,
                new Unknowns(model, estimate, model.allObservations().toArray(), model::moves),
                surface);
        equations.orientSets();
        return equations;
    }

    public Model model() {
        return model;
    }

    public Estimate estimate() {
        return estimate;
    }

    public Unknowns unknowns() {
        return unknowns;
    }

    public Surface surface() {
        return surface;
    }

    /** The same unknowns and estimate, taken as flat. */
    public Equations onPlane() {
        return new Equations(model, estimate, unknowns, Surface.PLANE);
    }

    /** Adds this share of the corrections to the estimate. */
    public void move(double[] corrections, double share) {
        unknowns.apply(corrections, share, estimate);
        geodesics = geodesics();
        moves++;
    }

    /** Moves a coordinate that is no unknown by so many metres. */
    public void moveFixed(int point, Axis axis, double metres) {
        if (axis == Axis.HEIGHT) {
            estimate.setHeight(point, estimate.height(point) + metres);
        } else {
            estimate.place(
                    point,
                    estimate.position(point)
                            .plus(axis == Axis.NORTH ? new Position(metres, 0) : new Position(0, metres)));
        }
        geodesics = geodesics();
        moves++;
    }

    /** Changes whenever the estimate moves. */
    int moves() {
        return moves;
    }

    /** Computed minus observed for every observation of the model; 0 for those that take no part. */
    public double[] residuals() {
        double[] residuals = new double[model.observationCount()];
        forEach((observation, equation) -> residuals[observation] = equation.residual());
        return residuals;
    }

    /** What to do with one observation's equation. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int observation, Equation equation);
    }

    /** Visits every equation, on all cores and in no particular order. */
    public void forEach(Visitor visitor) {
        int[] observations = unknowns.observations();
        IntStream.range(0, (observations.length + CHUNK - 1) / CHUNK).parallel().forEach(part -> {
            Equation equation = new Equation(this);
            for (int k = part * CHUNK; k < Math.min(observations.length, (part + 1) * CHUNK); k++) {
                visitor.visit(observations[k], equation.of(observations[k]));
            }
        });
    }

    /** What to do with one observation's row and residual. */
    @FunctionalInterface
    interface RowVisitor {
        void visit(int observation, SparseVector row, double residual);
    }

    /** Visits them on this thread and in order, so that sums come out the same; another core evaluates ahead. */
    void forEachInOrder(RowVisitor visitor) {
        int[] observations = unknowns.observations();
        int size = Math.min(CHUNK, observations.length);
        List<SparseVector> rows =
                Stream.generate(SparseVector::new).limit(2L * size).toList();
        double[] residuals = new double[2 * size];
        Equation equation = new Equation(this);
        IntUnaryOperator evaluate = from -> {
            int end = Math.min(observations.length, from + size);
            for (int k = from; k < end; k++) {
                rows.get(k % (2 * size)).become(equation.of(observations[k]).row());
                residuals[k % (2 * size)] = equation.residual();
            }
            return end;
        };
        for (int from = 0, end = evaluate.applyAsInt(0); from < end; ) {
            int next = end;
            CompletableFuture<Integer> ahead = next == observations.length
                    ? CompletableFuture.completedFuture(next)
                    : Background.start(() -> evaluate.applyAsInt(next));
            for (; from < end; from++) {
                visitor.visit(observations[from], rows.get(from % (2 * size)), residuals[from % (2 * size)]);
            }
            end = Background.join(ahead);
        }
    }

    /** Turns each set so that the median of its directions' residuals is zero. */
    public void orientSets() {
        double[] residuals = residuals();
        DoubleStream.Builder[] bySet = new DoubleStream.Builder[model.extraCount()];
        Arrays.setAll(bySet, set -> DoubleStream.builder());
        Arrays.stream(unknowns.observations())
                .filter(i -> model.set(i) != Model.NONE)
                .forEach(i -> bySet[model.set(i)].add(residuals[i]));
        for (int set = 0; set < bySet.length; set++) {
            double[] turns = bySet[set].build().toArray();
            if (turns.length > 0) {
                estimate.addToExtra(set, Angles.median(turns));
            }
        }
    }

    /** The plane length of the line from the observation's station to its target; 0 where it has none. */
    public double reach(int observation) {
        boolean hasLine = model.target(observation) != Model.NONE
                && model.observation(observation).quantity().usesPlane();
        return hasLine
                ? estimate.position(model.station(observation)).distanceTo(estimate.position(model.target(observation)))
                : 0;
    }

    /** On the reference surface. */
    public double length(int from, int to) {
        return line(from, to).length();
    }

    /** Null where the surface is no ellipsoid. */
    @Nullable
    Site site(int point) {
        return geodesics == null ? null : geodesics.site(point);
    }

    /** How far the zero of the heights lies above the surface that lengths are reduced to. */
    double zeroHeight(int point) {
        return geodesics != null
                ? geodesics.site(point).undulation()
                : surface instanceof Surface.Local local ? -local.meanHeight() : 0;
    }

    /** The present value of an extra unknown. */
    public double extra(int extra) {
        return estimate.extra(extra);
    }

    Line line(int from, int to) {
        return geodesics == null
                ? Line.straight(
                        estimate.position(to).minus(estimate.position(from)),
                        surface instanceof Surface.Local ? 1 / Surface.RADIUS : 0)
                : geodesics.between(from, to);
    }

    private @Nullable GeodesicLines geodesics() {
        return surface instanceof Surface.Curved curved ? new GeodesicLines(curved, model, estimate) : null;
    }
}
