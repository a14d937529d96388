package org.osnowa.adjust.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.osnowa.linalg.SparseVector;

/** The equations of correlated observations as a small dense matrix, over the unknowns that any of them has. */
public record BlockEquations(List<Integer> unknowns, RealMatrix design, RealVector residuals) {
    /** Empty where the observations join fixed points only. */
    public static Optional<BlockEquations> of(Weights.Block block, Equations equations) {
        Equation equation = new Equation(equations);
        List<Integer> unknowns = block.members().stream()
                .flatMap(i -> {
                    SparseVector row = equation.of(i).row();
                    return IntStream.range(0, row.size()).mapToObj(row::index).toList().stream();
                })
                .distinct()
                .sorted()
                .toList();
        if (unknowns.isEmpty()) {
            return Optional.empty();
        }
        RealMatrix design = MatrixUtils.createRealMatrix(block.members().size(), unknowns.size());
        RealVector residuals = new ArrayRealVector(block.members().size());
        for (int k = 0; k < block.members().size(); k++) {
            SparseVector row = equation.of(block.members().get(k)).row();
            residuals.setEntry(k, equation.residual());
            for (int entry = 0; entry < row.size(); entry++) {
                design.setEntry(k, Collections.binarySearch(unknowns, row.index(entry)), row.value(entry));
            }
        }
        return Optional.of(new BlockEquations(unknowns, design, residuals));
    }
}
