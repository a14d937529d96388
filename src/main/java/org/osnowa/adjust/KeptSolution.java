package org.osnowa.adjust;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.osnowa.adjust.model.Equation;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.Step;
import org.osnowa.adjust.model.Weights;
import org.osnowa.linalg.Kernels;
import org.osnowa.network.Axis;
import org.osnowa.network.Effect;

/**
 * The equations of a network with their factor. It tells what more unknowns would take from [pvv] without adjusting
 * again, at one solution of the equations for each: the normal equations are bordered with their columns.
 */
final class KeptSolution {
    /** A fixed point is moved by so many metres to find how its observations depend on it. */
    private static final double NUDGE = 1e-3;
    /** Where the other unknowns take over all but this share of a column, it explains nothing. */
    private static final double ABSORBED = 1e-9;

    private final Equations equations;
    private final Weights weights;
    private final Model model;
    private final Step step;
    private final double[] residuals;
    private final double[] corrections;

    KeptSolution(Equations equations, Weights weights, Step step) {
        this.equations = equations;
        this.weights = weights;
        this.step = step;
        model = equations.model();
        residuals = equations.residuals();
        corrections = step.corrections();
    }

    /** With one unknown for each instrument. */
    double gainOfEstimating(Effect effect) {
        return gain(model.allObservations()
                .mapToObj(model::observation)
                .filter(effect::actsOn)
                .map(effect::of)
                .distinct()
                .map(unknown -> model.allObservations()
                        .mapToObj(model::observation)
                        .mapToDouble(
                                one -> !effect.actsOn(one) || !effect.of(one).equals(unknown)
                                        ? 0
                                        : effect == Effect.SCALE ? one.value() : 1)
                        .toArray())
                .toList());
    }

    double gainOfFreeing(String id) {
        int point = model.number(id);
        int[] own = model.allObservations()
                .filter(i -> Arrays.stream(model.points(i)).anyMatch(any -> any == point))
                .toArray();
        return gain(Arrays.stream(Axis.values())
                .filter(axis -> model.uses(point, axis) > 0 && !model.moves(point, axis))
                .map(axis -> derivatives(own, point, axis))
                .toList());
    }

    private double[] derivatives(int[] observations, int point, Axis axis) {
        double[] column = new double[residuals.length];
        equations.moveFixed(point, axis, NUDGE);
        Equation equation = new Equation(equations);
        for (int i : observations) {
            column[i] = (equation.of(i).residual() - residuals[i]) / NUDGE;
        }
        equations.moveFixed(point, axis, -NUDGE);
        return column;
    }

    /** With g = Aᵀ·P·c for each column c, the test vector is cᵀ·P·v and its cofactors are cᵀ·P·c − gᵀ·Q·g. */
    private double gain(List<double[]> columns) {
        if (columns.isEmpty()) {
            return 0;
        }
        List<double[]> weighted = columns.stream().map(weights::weighted).toList();
        List<double[]> pulls = weighted.stream().map(this::transposedTimes).toList();
        double[] lengths = IntStream.range(0, columns.size())
                .mapToDouble(a -> Math.sqrt(Math.max(Double.MIN_NORMAL, Kernels.dot(columns.get(a), weighted.get(a)))))
                .toArray();
        double[] misfit = new double[columns.size()];
        RealMatrix cofactors = MatrixUtils.createRealMatrix(misfit.length, misfit.length);
        for (int a = 0; a < misfit.length; a++) {
            misfit[a] = (Kernels.dot(weighted.get(a), residuals) + Kernels.dot(pulls.get(a), corrections)) / lengths[a];
            double[] solved = step.cofactorsTimes(pulls.get(a));
            for (int b = 0; b < misfit.length; b++) {
                cofactors.setEntry(
                        a,
                        b,
                        (Kernels.dot(weighted.get(a), columns.get(b)) - Kernels.dot(solved, pulls.get(b)))
                                / lengths[a]
                                / lengths[b]);
            }
        }
        return JointTest.of(misfit, cofactors, ABSORBED).squares();
    }

    private double[] transposedTimes(double[] byObservation) {
        double[] product = new double[corrections.length];
        Equation equation = new Equation(equations);
        model.allObservations()
                .filter(i -> byObservation[i] != 0)
                .forEach(i -> equation.of(i).row().addTo(product, byObservation[i]));
        return product;
    }
}
