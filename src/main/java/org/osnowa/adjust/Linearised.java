package org.osnowa.adjust;

import org.osnowa.adjust.datum.Cofactors;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Weights;
import org.osnowa.core.Job;
import org.osnowa.network.Network;

/** The equations of a finished adjustment at its result, for what needs more of its cofactors than it keeps. */
public record Linearised(Equations equations, Weights weights, Cofactors cofactors) {
    /** In metres, of the observations that took part, with the weights that they ended with. */
    public static Linearised of(Network network, Adjustment adjustment, Job job) {
        Network placed = network.withPoints(adjustment.points().stream()
                        .map(point -> point.point().at(point.position(), point.height()))
                        .toList())
                .withObservations(adjustment.observations().stream()
                        .map(any -> any.residual() == null || any.flag() == AdjustedObservation.Flag.REJECTED
                                ? any.observation().disabled()
                                : any.observation())
                        .toList());
        return new SingleAdjustment(placed.inMetres(), adjustment.options().bare(), false, job.quiet())
                .linearised(adjustment.fit().components());
    }
}
