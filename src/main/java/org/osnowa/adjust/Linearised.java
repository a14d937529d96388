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
        Network placed = adjustment.asAdjusted(network, any -> any.flag() != AdjustedObservation.Flag.REJECTED);
        return new SingleAdjustment(placed.inMetres(), adjustment.options().bare(), false, job.quiet())
                .linearised(adjustment.fit().components());
    }
}
