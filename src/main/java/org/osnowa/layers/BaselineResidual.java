package org.osnowa.layers;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.model.Surface;
import org.osnowa.core.Words;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Geocentric;
import org.osnowa.geodesy.Horizon;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.network.EarthAxis;
import org.osnowa.network.Quantity;

/**
 * A baseline's residual in the horizon of its station, in metres.
 *
 * @param first its X, which carries the test of the whole
 */
public record BaselineResidual(AdjustedObservation first, double length, Position level, double up) {
    /** Of the baselines that were tested as a whole, and are measured. */
    public static List<BaselineResidual> of(Adjustment adjustment, CoordinateUnits units) {
        List<AdjustedObservation> all = adjustment.observations();
        int[] firsts = IntStream.range(0, all.size())
                .filter(i -> all.get(i).observation().quantity().earthAxis() == EarthAxis.X
                        && all.get(i).residual() != null
                        && requireNonNull(all.get(i).residual()).joint() != null)
                .toArray();
        if (firsts.length == 0 || !(adjustment.options().surface() instanceof Surface.Curved curved)) {
            return List.of();
        }
        Map<String, Position> positions =
                NetworkGeometry.of(adjustment.points()).positions();
        Map<String, Horizon> horizons = new HashMap<>();
        return Arrays.stream(firsts)
                .mapToObj(i -> {
                    Horizon horizon = horizons.computeIfAbsent(
                            all.get(i).observation().quantity().station(),
                            id -> Horizon.at(curved.projection()
                                    .toGeographic(units.toMetres(requireNonNull(positions.get(id))))));
                    Geocentric residual = vector(
                            all, i, part -> requireNonNull(part.residual()).value());
                    return new BaselineResidual(
                            all.get(i),
                            vector(all, i, AdjustedObservation::computed).length(),
                            horizon.level(residual),
                            horizon.up().dot(residual));
                })
                .toList();
    }

    private static Geocentric vector(List<AdjustedObservation> all, int x, ToDoubleFunction<AdjustedObservation> part) {
        return new Geocentric(
                part.applyAsDouble(all.get(x)), part.applyAsDouble(all.get(x + 1)), part.applyAsDouble(all.get(x + 2)));
    }

    public Quantity quantity() {
        return first.observation().quantity();
    }

    /** Of the whole; not a number where nothing checks it. */
    public double w() {
        return requireNonNull(requireNonNull(first.residual()).joint()).checked() == 0 ? Double.NaN : first.severity();
    }

    /** Residuals are millimetres, like all of an observation. */
    static Layer layer(List<BaselineResidual> all) {
        return new LayerBuilder<>(ResultLayers.BASELINES, all)
                .text(NetworkColumn.STATION.header(), line -> line.quantity().station())
                .text(NetworkColumn.TARGET.header(), line -> line.quantity().target())
                .real("distance", BaselineResidual::length)
                .real("res_north", line -> 1000 * line.level.north())
                .real("res_east", line -> 1000 * line.level.east())
                .real("res_up", line -> 1000 * line.up)
                .real("w", BaselineResidual::w)
                .text(
                        "flag",
                        line -> line.first.flag() == AdjustedObservation.Flag.NONE
                                ? null
                                : Words.keyword(line.first.flag()))
                .table();
    }
}
