package org.osnowa.layers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Residual;
import org.osnowa.core.LazyList;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;

/** The layer {@code adjusted_observations}. Values are in their unit, and all that is small in the unit of sd. */
final class ObservationLayer {
    private static final Set<String> UNDERSTOOD =
            Set.of("type", "station", "backsight", "target", "value", "unit", "sd", "set", "enabled");
    /** Undoes the last-bit noise of the way to radians and back. */
    private static final MathContext AS_TYPED = new MathContext(14);

    private ObservationLayer() {}

    static Layer of(Adjustment adjustment, Layer input, NetworkGeometry geometry, @Nullable Crs crs) {
        List<AdjustedObservation> all = adjustment.observations();
        IntFunction<Observation> given = i -> all.get(i).observation();
        LayerBuilder<Integer> layer = described(
                        new LayerBuilder<>(ResultLayers.OBSERVATIONS, new LazyList<>(all.size(), i -> i)), given::apply)
                .real(
                        "value",
                        i -> asTyped(
                                given.apply(i).unit().fromBase(given.apply(i).value())))
                .real(
                        "adjusted",
                        i -> boxed(all.get(i).adjusted(), given.apply(i).unit()::fromBase))
                .text(
                        "unit",
                        i -> Words.keyword(
                                given.apply(i).unit() == Unit.DMS
                                        ? Unit.DEG
                                        : given.apply(i).unit()))
                .real(
                        "sd",
                        i -> asTyped(given.apply(i)
                                .unit()
                                .smallFromBase(given.apply(i).sd())))
                .real(
                        "residual",
                        i -> ofResidual(
                                all.get(i), residual -> given.apply(i).unit().smallFromBase(residual.value())))
                .real("redundancy", i -> ofResidual(all.get(i), Residual::redundancy))
                .real("w", i -> ofResidual(all.get(i), residual -> boxed(residual.w(), w -> w)))
                .real(
                        "mdb",
                        i -> ofResidual(
                                all.get(i),
                                residual -> boxed(
                                        residual.minimalDetectableError(),
                                        given.apply(i).unit()::smallFromBase)))
                .text("flag", i -> all.get(i).isSuspect() ? "suspect" : null)
                .flag("enabled", i -> given.apply(i).enabled());
        if (all.stream().anyMatch(observation -> observation.observation().unit() == Unit.DMS)) {
            layer.text(
                            "value_dms",
                            i -> dms(
                                    given.apply(i),
                                    OptionalDouble.of(given.apply(i).value())))
                    .text("adj_dms", i -> dms(given.apply(i), all.get(i).adjusted()));
        }
        return layer.carrying(input.schema(), UNDERSTOOD, i -> input.rows().get(i))
                .features(
                        GeometryKind.LINESTRING,
                        crs,
                        i -> geometry.line(given.apply(i).quantity()));
    }

    /** Adds the columns that say what was observed. */
    static <T> LayerBuilder<T> described(LayerBuilder<T> layer, Function<T, Observation> observation) {
        Function<T, Quantity> quantity = observation.andThen(Observation::quantity);
        return layer.text("type", item -> Words.keyword(quantity.apply(item).type()))
                .text("station", item -> quantity.apply(item).station())
                .text("backsight", item -> quantity.apply(item).backsight())
                .text("target", item -> quantity.apply(item).target())
                .text(
                        "set",
                        item -> quantity.apply(item) instanceof Quantity.Direction direction
                                        && !direction.set().isEmpty()
                                ? direction.set()
                                : null);
    }

    private static double asTyped(double value) {
        return BigDecimal.valueOf(value).round(AS_TYPED).doubleValue();
    }

    private static @Nullable String dms(Observation observation, OptionalDouble angle) {
        return observation.unit() == Unit.DMS && angle.isPresent() ? Unit.DMS.format(angle.getAsDouble()) : null;
    }

    private static @Nullable Double ofResidual(
            AdjustedObservation observation, LayerBuilder.Getter<Residual, Double> getter) {
        return observation.residual() == null ? null : getter.of(observation.residual());
    }

    private static @Nullable Double boxed(OptionalDouble value, DoubleUnaryOperator conversion) {
        return value.isPresent() ? conversion.applyAsDouble(value.getAsDouble()) : null;
    }
}
