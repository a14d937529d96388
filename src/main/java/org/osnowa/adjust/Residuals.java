package org.osnowa.adjust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.osnowa.adjust.datum.Cofactors;
import org.osnowa.adjust.model.BlockEquations;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Unknowns;
import org.osnowa.adjust.model.Weights;
import org.osnowa.linalg.Kernels;
import org.osnowa.linalg.SparseVector;
import org.osnowa.network.Axis;

/** Tests every observation against a step's solution, which need not have been applied: the residuals are linear. */
final class Residuals {
    private final Equations equations;
    private final Weights weights;
    private final Cofactors cofactors;

    private Residuals(Equations equations, Weights weights, Cofactors cofactors) {
        this.equations = equations;
        this.weights = weights;
        this.cofactors = cofactors;
    }

    /** By the model's numbers, as they would be after the pending corrections. */
    static List<Residual> of(Equations equations, Weights weights, Cofactors cofactors, double[] pending) {
        Residuals tests = new Residuals(equations, weights, cofactors);
        Residual[] residuals = new Residual[equations.model().observationCount()];
        equations.forEach((i, equation) -> residuals[i] = tests.single(
                i,
                equation.row(),
                equations.model().observation(i).isPlanned()
                        ? Double.NaN
                        : equation.residual() + equation.row().dot(pending)));
        weights.blocks().parallelStream().forEach(block -> tests.correlated(block, residuals));
        equations
                .model()
                .baselines()
                .filter(first -> !weights.takesPart(first))
                .forEach(first -> tests.rejected(weights.block(equations.model().whole(first)), residuals));
        return Arrays.asList(residuals);
    }

    /** With q = a·Q·aᵀ, the redundancy is 1 − p·q. One that takes no part is tested against its predicted value. */
    private Residual single(int observation, SparseVector row, double value) {
        if (equations.model().observation(observation).isExact()) {
            return Residual.of(value, 0, 0, 0, 0, 0);
        }
        double[] response = cofactors.timesRow(row);
        double adjustedVariance = 0;
        for (int entry = 0; entry < response.length; entry++) {
            adjustedVariance += row.value(entry) * response[entry];
        }
        double weight = 1 / (weights.sd(observation) * weights.sd(observation));
        if (!weights.takesPart(observation)) {
            return new Residual(value, 1, 0, -value, Math.sqrt(1 / weight + adjustedVariance), 0, null);
        }
        double redundancy = Math.max(0, Math.min(1, 1 - weight * adjustedVariance));
        return Residual.of(
                value,
                redundancy,
                weight,
                weight * value,
                weight * redundancy,
                weight * largestShift(observation, row::index, response));
    }

    /** With Ā = P·A: the redundancies are the diagonal of I − A·Q·Āᵀ, and P·Qᵥᵥ·P = P − Ā·Q·Āᵀ. */
    private void correlated(Weights.Block block, Residual[] residuals) {
        RealMatrix weight = block.weight();
        double[] weighted = weight.operate(
                block.members().stream().mapToDouble(i -> residuals[i].value()).toArray());
        Optional<BlockEquations> found = BlockEquations.of(block, equations);
        List<Integer> unknowns = found.map(BlockEquations::unknowns).orElse(List.of());
        RealMatrix design =
                found.map(BlockEquations::design).orElseGet(() -> MatrixUtils.createRealMatrix(weighted.length, 1));
        RealMatrix local = cofactorsOf(unknowns);
        RealMatrix weightedDesign = weight.multiply(design);
        RealMatrix response = weightedDesign.multiply(local);
        for (int k = 0; k < weighted.length; k++) {
            int observation = block.members().get(k);
            double[] own = response.getRow(k);
            residuals[observation] = Residual.of(
                    residuals[observation].value(),
                    1 - Kernels.dot(own, design.getRow(k)),
                    weight.getEntry(k, k),
                    weighted[k],
                    weight.getEntry(k, k) - Kernels.dot(own, weightedDesign.getRow(k)),
                    largestShift(observation, unknowns::get, Arrays.copyOf(own, unknowns.size())));
        }
        for (int k = 0; k + 3 <= weighted.length; k++) {
            List<Integer> three = block.members().subList(k, k + 3);
            if (three.equals(equations.model().whole(three.get(0))) && !Double.isNaN(weighted[k])) {
                int last = design.getColumnDimension() - 1;
                RealMatrix own = weight.getSubMatrix(k, k + 2, k, k + 2);
                JointTest test = JointTest.of(
                        Arrays.copyOfRange(weighted, k, k + 3),
                        own.subtract(response.getSubMatrix(k, k + 2, 0, last)
                                .multiply(weightedDesign
                                        .getSubMatrix(k, k + 2, 0, last)
                                        .transpose())),
                        Residual.UNCONTROLLED * own.getTrace());
                three.forEach(i -> residuals[i] = residuals[i].testedWith(test));
            }
        }
    }

    /** A baseline that takes no part is tested against the vector that the others predict. */
    private void rejected(Weights.Block baseline, Residual[] residuals) {
        double[] misfit = baseline.members().stream()
                .mapToDouble(i -> residuals[i].value())
                .toArray();
        RealMatrix covariance = BlockEquations.of(baseline, equations)
                .map(rows -> rows.design()
                        .multiply(cofactorsOf(rows.unknowns()))
                        .multiply(rows.design().transpose())
                        .add(baseline.covariance()))
                .orElse(baseline.covariance());
        JointTest test =
                new JointTest(JointTest.of(misfit, covariance, 0).squares(), 3, Math.sqrt(Kernels.dot(misfit, misfit)));
        baseline.members().forEach(i -> residuals[i] = residuals[i].testedWith(test));
    }

    /** A single zero where there are none. */
    private RealMatrix cofactorsOf(List<Integer> unknowns) {
        double[][] local = new double[Math.max(1, unknowns.size())][Math.max(1, unknowns.size())];
        for (int a = 0; a < unknowns.size(); a++) {
            for (int b = 0; b <= a; b++) {
                local[a][b] = cofactors.get(unknowns.get(a), unknowns.get(b));
                local[b][a] = local[a][b];
            }
        }
        return new Array2DRowRealMatrix(local, false);
    }

    private double largestShift(int observation, IntUnaryOperator unknownAt, double[] response) {
        Unknowns unknowns = equations.unknowns();
        double largest = 0;
        for (int point : equations.model().points(observation)) {
            double squares = 0;
            for (int entry = 0; entry < response.length; entry++) {
                int unknown = unknownAt.applyAsInt(entry);
                boolean own = unknown == unknowns.of(point, Axis.NORTH)
                        || unknown == unknowns.of(point, Axis.EAST)
                        || unknown == unknowns.of(point, Axis.HEIGHT);
                squares += own ? response[entry] * response[entry] : 0;
            }
            largest = Math.max(largest, squares);
        }
        return Math.sqrt(largest);
    }
}
