package org.osnowa.network;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.tr;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;

/**
 * How far the instrument and a target may stand from their marks: standard deviations on each axis, in metres.
 *
 * @param height that of the instrument's height, and of the target's
 */
public record Centring(double instrument, double target, double height) {

    /** Reads {@code 1mm,2mm}, or one length for both. A third is for the heights. */
    public static Centring parse(String text) {
        Matcher parts = Pattern.compile("(?i)([\\d.]+)\\s*mm(?:\\s*,\\s*([\\d.]+)\\s*mm)?(?:\\s*,\\s*([\\d.]+)\\s*mm)?")
                .matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(tr("'{0}' is not {1}", text, "1mm,2mm"));
        }
        return new Centring(
                Unit.M.smallToBase(Decimals.require(parts.group(1))),
                Unit.M.smallToBase(Decimals.require(requireNonNullElse(parts.group(2), parts.group(1)))),
                Unit.M.smallToBase(Decimals.require(requireNonNullElse(parts.group(3), "0"))));
    }

    /** What it adds to an observation's deviation, in squares; 0 where it has no effect or a point has no position. */
    public double effect(Observation observation, Map<String, Position> positions) {
        Quantity quantity = observation.quantity();
        double both = Math.hypot(instrument, target);
        double ahead = distance(quantity.station(), quantity.target(), positions);
        double effect = switch (quantity.type()) {
            case DISTANCE, SLOPE -> both;
            case DIRECTION, AZIMUTH -> both / ahead;
            case ANGLE -> {
                double back = distance(quantity.station(), quantity.backsight(), positions);
                double across = distance(quantity.backsight(), quantity.target(), positions);
                yield Math.hypot(instrument * across / (back * ahead), target * Math.hypot(1 / back, 1 / ahead));
            }
            case ZENITH ->
                Math.sqrt(2)
                        * height
                        * (observation.isPlanned() ? 1 : Math.pow(Math.sin(observation.value()), 2))
                        / ahead;
            default -> 0;
        };
        return Double.isFinite(effect) ? effect : 0;
    }

    private static double distance(@Nullable String from, @Nullable String to, Map<String, Position> positions) {
        return positions.getOrDefault(from, Position.NOWHERE).distanceTo(positions.getOrDefault(to, Position.NOWHERE));
    }
}
