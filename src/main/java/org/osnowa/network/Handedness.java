package org.osnowa.network;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;

/** Swapping north and east mirrors a network, which the angles between its given points can show. */
public final class Handedness {
    /** In radians: loose enough for rough coordinates. */
    private static final double FITS = 0.03;

    private static final int CLEAR_MAJORITY = 10;

    private Handedness() {}

    /**
     * Whether the observations clearly suit the first network's coordinates and not the second's. Both have the same
     * ones.
     */
    public static boolean prefers(Network first, Network second) {
        BitSet onlyFirst = fitting(first);
        BitSet onlySecond = fitting(second);
        BitSet both = (BitSet) onlyFirst.clone();
        both.and(onlySecond);
        return onlyFirst.cardinality() - both.cardinality()
                > CLEAR_MAJORITY * (onlySecond.cardinality() - both.cardinality());
    }

    private static BitSet fitting(Network network) {
        Map<String, Position> positions = new HashMap<>();
        network.points().stream()
                .filter(point -> point.position() != null)
                .forEach(point -> positions.put(point.id(), point.position()));
        Map<List<String>, Double> orientations = new HashMap<>();
        BitSet fitting = new BitSet();
        for (int i = 0; i < network.observations().size(); i++) {
            Observation observation = network.observations().get(i);
            Quantity quantity = observation.quantity();
            double zero = azimuth(positions, quantity.station(), quantity.target()) - observation.value();
            if (!observation.enabled() || Double.isNaN(zero)) {
                continue;
            }
            double expected = quantity instanceof Quantity.Azimuth
                    ? 0
                    : quantity instanceof Quantity.Angle
                            ? azimuth(positions, quantity.station(), quantity.backsight())
                            : quantity instanceof Quantity.Direction direction
                                    ? orientations.computeIfAbsent(
                                            List.of(direction.station(), direction.set()), set -> zero)
                                    : Double.NaN;
            fitting.set(i, Math.abs(Angles.signed(zero - expected)) < FITS);
        }
        return fitting;
    }

    private static double azimuth(Map<String, Position> positions, String from, @Nullable String to) {
        Position start = positions.get(from);
        Position end = positions.get(to);
        return start == null || end == null ? Double.NaN : end.minus(start).azimuth();
    }
}
