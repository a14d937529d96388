package org.osnowa.adjust.rough;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.NormalEquations;
import org.osnowa.adjust.model.Unknowns;
import org.osnowa.core.Job;
import org.osnowa.network.Observation;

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
        estimate.orientSets(model, observations);
        Unknowns unknowns =
                new Unknowns(model, estimate, observations, point -> frame.has(point) && !frame.isControl(point));
        Equations equations = new Equations(model, estimate, unknowns);
        NormalEquations.Weights robust = (i, residual) -> {
            Observation observation = model.observation(i);
            double scale = observation.quantity().type().isAngular() ? 1 : equations.reach(i);
            return Tolerance.COARSE.weight(residual / scale, observation.sd() / scale) / (scale * scale);
        };
        for (int round = 0; round < ROUNDS; round++) {
            unknowns.apply(new NormalEquations(equations, robust, DAMPING, job).corrections(), 1, estimate);
        }
        frame.reorientByCoordinates();
    }

    private static boolean holdsIn(Frame frame, Observation observation) {
        return switch (observation.quantity().type()) {
            case AZIMUTH -> frame.kind() == Frame.Kind.GRID;
            case DISTANCE -> frame.kind() != Frame.Kind.LOCAL_UNSCALED;
            case DIRECTION, ANGLE -> true;
        };
    }
}
