package org.osnowa.adjust;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.rough.RoughCoordinates;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Network;

/** Adjusts a plane network with fixed control by the parametric method. */
public final class Adjuster {
    private Adjuster() {}

    /** Returns a converged result, or throws a {@link DataException} that says why there is none. */
    public static Adjustment adjust(Network network, Scaling scaling, Job job) {
        Model model = new Model(network);
        Diagnosis.requireControl(model);
        Estimate estimate = Estimate.given(model);
        List<RoughCoordinates.Ambiguity> ambiguities = RoughCoordinates.complete(model, estimate, job);
        Diagnosis.requirePlaced(model, estimate, ambiguities, job);
        job.stage("Ordering the unknowns");
        GaussNewton.Solution solution = GaussNewton.solve(Equations.ofWhole(model, estimate), job);
        job.stage("Computing deviations and tests");
        return new Statistics(solution, job).adjustment(network, scaling);
    }

    /** The given and the computed rough positions by point id, for a map of a network that is not yet adjusted. */
    public static Map<String, Position> roughPositions(Network network, Job job) {
        Model model = new Model(network);
        Estimate estimate = Estimate.given(model);
        RoughCoordinates.complete(model, estimate, job);
        return IntStream.range(0, model.pointCount())
                .filter(estimate::isPlaced)
                .boxed()
                .collect(Collectors.toMap(point -> model.point(point).id(), estimate::gridPosition));
    }
}
