package org.osnowa.adjust.rough;

import java.util.List;
import org.osnowa.geodesy.Position;

/** How large a relative misfit may be before it speaks against a position. */
enum Tolerance {
    /** Allows for the errors that rough coordinates gather. */
    COARSE(10, 1e-3),
    /** For a last attempt, on coordinates that have just been adjusted. */
    FINE(3, 2e-6);

    /** One position beats another by this much cost: as by one misfit of about five tolerances. */
    static final double DECISIVE_COST = 3.2;

    private final double deviations;
    private final double slack;

    Tolerance(double deviations, double slack) {
        this.deviations = deviations;
        this.slack = slack;
    }

    double of(double sd) {
        return deviations * sd + slack;
    }

    /** Cauchy's loss, under which a blunder counts against a position without outvoting the rest. */
    double cost(double misfit, double sd) {
        double ratio = misfit / of(sd);
        return Math.log1p(ratio * ratio);
    }

    double cost(List<Locus> loci, Position at) {
        double sum = 0;
        for (Locus locus : loci) {
            sum += cost(locus.misfit(at), locus.sd());
        }
        return sum;
    }

    /** The weight with which least squares minimises that loss. */
    double weight(double misfit, double sd) {
        return 1 / (of(sd) * of(sd) + misfit * misfit);
    }
}
