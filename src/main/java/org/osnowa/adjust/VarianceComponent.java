package org.osnowa.adjust;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.Weights;
import org.osnowa.network.ObservationType;

/**
 * How well one type of observation keeps its deviations (Förstner, "Ein Verfahren zur Schätzung von Varianz- und
 * Kovarianzkomponenten").
 *
 * @param squares its share of vᵀPv
 * @param scale by how much its stated deviations were multiplied for this adjustment
 */
public record VarianceComponent(
        ObservationType type, int observations, double redundancy, double squares, double scale) {
    /** With less redundancy than this, the estimate is too loose to reweight by. */
    private static final double ENOUGH_REDUNDANCY = 3;

    /** The type's own sigma0. */
    public OptionalDouble sigma() {
        return redundancy > 0.01 && squares >= 0
                ? OptionalDouble.of(Math.sqrt(squares / redundancy))
                : OptionalDouble.empty();
    }

    boolean isReliable() {
        return redundancy >= ENOUGH_REDUNDANCY && squares > 0;
    }

    static List<VarianceComponent> of(Model model, Weights weights, List<Residual> residuals) {
        double[] weighted =
                weights.weighted(residuals.stream().mapToDouble(Residual::value).toArray());
        Map<ObservationType, VarianceComponent> sums = new EnumMap<>(ObservationType.class);
        model.allObservations()
                .filter(i -> weights.takesPart(i) && !model.observation(i).isExact())
                .forEach(i -> {
                    ObservationType type = model.observation(i).quantity().type();
                    sums.merge(
                            type,
                            new VarianceComponent(
                                    type,
                                    1,
                                    residuals.get(i).redundancy(),
                                    weighted[i] * residuals.get(i).value(),
                                    weights.scale(type)),
                            (sum, one) -> new VarianceComponent(
                                    type,
                                    sum.observations + 1,
                                    sum.redundancy + one.redundancy,
                                    sum.squares + one.squares,
                                    sum.scale));
                });
        return List.copyOf(sums.values());
    }
}
