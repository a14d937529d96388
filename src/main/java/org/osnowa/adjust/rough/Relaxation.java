package org.osnowa.adjust.rough;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.NormalEquations;
import org.osnowa.adjust.model.Surface;
import org.osnowa.adjust.model.Unknowns;
import org.osnowa.adjust.model.Weights;
import org.osnowa.core.Job;
import org.osnowa.network.Axis;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;

/** A quick, robust adjustment of the points placed so far, which takes out the errors that placing has piled up. */
final class Relaxation {
    private static final int ROUNDS = 3;
    /** Enough to hold a frame that has no datum, too little to slow the rest. */
    private static final double DAMPING = 1e-10;

    private Relaxation() {}

    static void of(Frame frame, Job job) {
        Model model = frame.sightings().model();
        Estimate estimate = frame.estimate();
        int[] observations = IntStream.range(0, model.observationCount())
                .filter(i -> holdsIn(frame, model.observation(i))
                        && Arrays.stream(model.points(i)).allMatch(frame::has))
                .toArray();
        // The frame's estimate is that of the whole model, whose sets the flat one numbers alike or has fewer of.
        Unknowns unknowns = new Unknowns(
                model,
                estimate,
                observations,
                (point, axis) -> axis != Axis.HEIGHT && frame.has(point) && !frame.isControl(point));
        Equations equations = new Equations(model, estimate, unknowns, Surface.PLANE);
        equations.orientSets();
        Weights weights = new Weights(model);
        for (int round = 0; round < ROUNDS; round++) {
            double[] residuals = equations.residuals();
            for (int i : observations) {
                double scale = model.observation(i).quantity().type().isAngular() ? 1 : equations.reach(i);
                double sd = weights.sd(i) / scale;
                weights.setShare(i, sd * sd * Tolerance.COARSE.weight(residuals[i] / scale, sd));
            }
            equations.move(new NormalEquations(equations, weights, new int[0], DAMPING, job).corrections(), 1);
        }
        frame.reorientByCoordinates();
    }

    private static boolean holdsIn(Frame frame, Observation observation) {
        ObservationType type = observation.quantity().type();
        return type == ObservationType.AZIMUTH
                ? frame.kind() == Frame.Kind.GRID
                : type.isAngular() || frame.kind() != Frame.Kind.LOCAL_UNSCALED;
    }
}
