package org.osnowa.adjust.datum;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.Step;
import org.osnowa.core.Job;
import org.osnowa.linalg.Kernels;
import org.osnowa.network.Axis;
import org.osnowa.network.Role;

/**
 * The datum of a free network: of all solutions, the one in which the datum points lie nearest to their given
 * coordinates. The solver holds a few unknowns, and its solution is then moved along the network's freedoms (Baarda,
 * "S-transformations and criterion matrices"); so no dense row enters the normal equations.
 */
public final class InnerConstraints {
    private record Anchor(int unknown, int point, Axis axis, double given) {}

    private final Equations equations;
    private final List<Anchor> anchors = new ArrayList<>();
    private final Defect defect;
    private final int[] held;

    /** Takes the present estimate as the datum points' coordinates, where none are given. */
    public InnerConstraints(Equations equations) {
        this.equations = equations;
        Model model = equations.model();
        Estimate given = Estimate.given(model);
        BitSet unknowns = new BitSet();
        for (Axis axis : Axis.values()) {
            for (int point : model.allPoints()
                    .filter(any -> model.moves(any, axis) && model.point(any).role(axis) == Role.DATUM)
                    .toArray()) {
                boolean isGiven = axis == Axis.HEIGHT ? !Double.isNaN(given.height(point)) : given.isPlaced(point);
                anchors.add(new Anchor(
                        equations.unknowns().of(point, axis),
                        point,
                        axis,
                        (isGiven ? given : equations.estimate()).coordinate(point, axis)));
                unknowns.set(equations.unknowns().of(point, axis));
            }
        }
        defect = anchors.isEmpty() ? Defect.NONE : Defect.settledBy(unknowns, equations);
        held = defect.size() == 0 ? new int[0] : defect.unknownsToHold(equations);
    }

    public Defect defect() {
        return defect;
    }

    /** The unknowns for the solver to hold. */
    public int[] held() {
        return held;
    }

    /** The step's corrections, in this datum. */
    public double[] corrections(Step step) {
        double[] corrections = step.corrections();
        if (held.length == 0) {
            return corrections;
        }
        double[] offsets = new double[corrections.length];
        anchors.forEach(anchor -> offsets[anchor.unknown] = equations.estimate().coordinate(anchor.point, anchor.axis)
                + corrections[anchor.unknown]
                - anchor.given);
        for (double[] freedom : orthonormal(step)) {
            Kernels.subtractMultiple(
                    corrections, 0, corrections.length, freedom, Kernels.dot(onAnchors(freedom), offsets));
        }
        return corrections;
    }

    /** Where only the selected ones will be asked for, the step is used up. */
    public Cofactors cofactors(Step step, boolean onlySelected, Job job) {
        List<double[]> freedoms = held.length == 0 ? List.of() : orthonormal(step);
        return new Cofactors(
                step, freedoms, freedoms.stream().map(this::onAnchors).toList(), onlySelected, job);
    }

    /** The freedoms G, combined so that BᵀG is the identity, where B is G on the datum points alone. */
    private List<double[]> orthonormal(Step step) {
        List<double[]> freedoms = step.freedoms();
        List<double[]> restricted = freedoms.stream().map(this::onAnchors).toList();
        RealMatrix gram = new Array2DRowRealMatrix(restricted.stream()
                .map(left -> restricted.stream()
                        .mapToDouble(right -> Kernels.dot(left, right))
                        .toArray())
                .toArray(double[][]::new));
        RealMatrix inverse = new LUDecomposition(new CholeskyDecomposition(gram, 1e-9, 0).getL(), 0)
                .getSolver()
                .getInverse();
        return IntStream.range(0, freedoms.size())
                .mapToObj(k -> Defect.combined(freedoms, inverse.getRow(k)))
                .toList();
    }

    private double[] onAnchors(double[] vector) {
        double[] restricted = new double[vector.length];
        anchors.forEach(anchor -> restricted[anchor.unknown] = vector[anchor.unknown]);
        return restricted;
    }
}
