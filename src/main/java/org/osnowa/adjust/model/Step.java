package org.osnowa.adjust.model;

import java.util.List;
import org.osnowa.core.Job;
import org.osnowa.linalg.SymmetricMatrix;

/**
 * The least-squares solution of the linearised equations, by either method. In a free network it is one of many, with
 * some unknowns held; the datum chooses among them.
 */
public interface Step {
    double[] corrections();

    /** For each held unknown, a motion of the network that moves it and changes no observation. */
    List<double[]> freedoms();

    /** The cofactor matrix of the unknowns times a vector. */
    double[] cofactorsTimes(double[] vector);

    /** That matrix on the pattern of the normal equations. */
    SymmetricMatrix cofactors(Job job);

    /** The same, as the last thing that is asked of this step. */
    default SymmetricMatrix lastCofactors(Job job) {
        return cofactors(job);
    }
}
