package org.osnowa.layers;

import static org.osnowa.io.table.NetworkColumn.AXIS;
import static org.osnowa.io.table.NetworkColumn.BACKSIGHT;
import static org.osnowa.io.table.NetworkColumn.ENABLED;
import static org.osnowa.io.table.NetworkColumn.GROUP;
import static org.osnowa.io.table.NetworkColumn.IH;
import static org.osnowa.io.table.NetworkColumn.SD;
import static org.osnowa.io.table.NetworkColumn.SET;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;
import static org.osnowa.io.table.NetworkColumn.TH;
import static org.osnowa.io.table.NetworkColumn.TYPE;
import static org.osnowa.io.table.NetworkColumn.UNIT;
import static org.osnowa.io.table.NetworkColumn.VALUE;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.AdjustedObservation.Flag;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Residual;
import org.osnowa.adjust.model.Surface;
import org.osnowa.core.Decimals;
import org.osnowa.core.LazyList;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** The layer {@code adjusted_observations}. Values are in their unit, and all that is small in the unit of sd. */
final class ObservationLayer {
    /** Those that the result does not spell out itself are carried over as the user wrote them. */
    private static final Set<String> UNDERSTOOD = NetworkTable.OBSERVATIONS.columns().stream()
            .filter(column -> !NetworkColumn.headers(
                            GROUP,
                            NetworkColumn.FACE,
                            NetworkColumn.LENGTH,
                            NetworkColumn.SETUPS,
                            NetworkColumn.INSTRUMENT,
                            NetworkColumn.GRID_NORTH,
                            NetworkColumn.H_FACTOR,
                            NetworkColumn.V_FACTOR)
                    .contains(column))
            .collect(Collectors.toUnmodifiableSet());

    private ObservationLayer() {}

    static Layer of(Adjustment adjustment, Layer input, NetworkGeometry geometry, @Nullable Crs crs) {
        List<AdjustedObservation> all = adjustment.observations();
        return described(
                        new LayerBuilder<>(ResultLayers.OBSERVATIONS, all),
                        LazyList.mapped(all, AdjustedObservation::observation),
                        AdjustedObservation::observation)
                .real(
                        VALUE.header(),
                        item -> Decimals.asTyped(inUnit(item, item.observation().value())))
                .real("adjusted", item -> inUnit(item, item.computed()))
                .when(
                        !(adjustment.options().surface() instanceof Surface.Plane),
                        layer -> layer.real(
                                "reduced",
                                item -> item.residual() == null
                                        ? null
                                        : inUnit(item, item.observation().value() + item.reduction())))
                .text(
                        UNIT.header(),
                        item -> Words.keyword(
                                item.observation().unit() == Unit.DMS
                                        ? Unit.DEG
                                        : item.observation().unit()))
                .real(
                        SD.header(),
                        item -> Decimals.asTyped(item.observation()
                                .unit()
                                .smallFromBase(item.observation().sd())))
                .real("residual", item -> small(item, Residual::value))
                .real("redundancy", item -> ofUsed(item, Residual::redundancy))
                .real(
                        "w",
                        item -> item.residual() == null
                                ? Double.NaN
                                : item.residual().w().orElse(Double.NaN))
                .real(
                        "mdb",
                        item -> item.flag() == Flag.REJECTED
                                ? null
                                : small(
                                        item,
                                        residual -> residual.minimalDetectableError()
                                                .orElse(Double.NaN)))
                .real(
                        "ext_shift",
                        item -> ofUsed(
                                item, residual -> residual.undetectedShift().orElse(Double.NaN)))
                .real(
                        "ext_bnr",
                        item -> ofUsed(item, residual -> residual.biasToNoise().orElse(Double.NaN)))
                .text("flag", item -> item.flag() == Flag.NONE ? null : Words.keyword(item.flag()))
                .real(
                        "error",
                        item -> item.flag() == Flag.NONE
                                ? null
                                : small(item, residual -> residual.isControlled() ? residual.error() : Double.NaN))
                .flag(ENABLED.header(), item -> item.observation().enabled())
                .when(
                        all.stream().anyMatch(item -> item.observation().unit() == Unit.DMS),
                        layer -> layer.text(
                                        "value_dms",
                                        item -> dms(item, item.observation().value()))
                                .text("adj_dms", item -> dms(item, item.computed())))
                .carrying(input, understood(all), item -> item.observation().place())
                .features(
                        GeometryKind.LINESTRING,
                        crs,
                        item -> geometry.line(item.observation().quantity()));
    }

    /** Without baselines, a column such as dx is the user's own. */
    private static Set<String> understood(List<AdjustedObservation> all) {
        return all.stream().anyMatch(any -> any.observation().quantity().type() == ObservationType.BASELINE)
                ? UNDERSTOOD
                : UNDERSTOOD.stream()
                        .filter(column -> NetworkColumn.OF_BASELINE.stream().noneMatch(own -> own.is(column)))
                        .collect(Collectors.toSet());
    }

    /** Adds the columns that say what was observed; the rarer ones only where any of the observations needs them. */
    static <T> LayerBuilder<T> described(
            LayerBuilder<T> layer, List<Observation> all, Function<T, Observation> observation) {
        Function<T, Quantity> quantity = observation.andThen(Observation::quantity);
        return layer.text(
                        TYPE.header(),
                        item -> Words.keyword(quantity.apply(item).type()))
                .text(STATION.header(), item -> quantity.apply(item).station())
                .text(BACKSIGHT.header(), item -> quantity.apply(item).backsight())
                .text(TARGET.header(), item -> quantity.apply(item).target())
                .text(
                        SET.header(),
                        item -> quantity.apply(item) instanceof Quantity.Direction direction
                                        && !direction.set().isEmpty()
                                ? direction.set()
                                : null)
                .when(
                        all.stream().anyMatch(any -> axis(any.quantity()) != null),
                        more -> more.text(AXIS.header(), item -> axis(quantity.apply(item))))
                .when(
                        all.stream()
                                .anyMatch(any -> any.quantity().ih() != 0
                                        || any.quantity().th() != 0),
                        more -> more.real(
                                        IH.header(),
                                        item -> quantity.apply(item).ih())
                                .real(TH.header(), item -> quantity.apply(item).th()));
    }

    private static @Nullable String axis(Quantity quantity) {
        Enum<?> axis = quantity.component();
        return axis == null ? null : Words.keyword(axis);
    }

    private static double inUnit(AdjustedObservation item, double value) {
        return item.observation().unit().fromBase(value);
    }

    private static double small(AdjustedObservation item, ToDoubleFunction<Residual> value) {
        return item.residual() == null
                ? Double.NaN
                : item.observation().unit().smallFromBase(value.applyAsDouble(item.residual()));
    }

    private static double ofUsed(AdjustedObservation item, ToDoubleFunction<Residual> value) {
        return item.residual() == null || item.flag() == Flag.REJECTED
                ? Double.NaN
                : value.applyAsDouble(item.residual());
    }

    private static @Nullable String dms(AdjustedObservation item, double angle) {
        return item.observation().unit() == Unit.DMS && !Double.isNaN(angle) ? Unit.DMS.format(angle) : null;
    }
}
