package org.osnowa.adjust.standard;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import java.util.Map;
import java.util.stream.Stream;

/**
 * The accuracy rules that a network is signed off against.
 *
 * @param limits each rule that it has
 * @param benchmarks how many heights must be control, in a network with heights
 * @param ellipsoid whether GNSS with other techniques must be adjusted on the ellipsoid itself
 */
public record Standard(
        String name,
        String source,
        String date,
        Map<Rule, Limit> limits,
        Control control,
        int benchmarks,
        boolean ellipsoid) {
    /** What is limited. */
    public enum Rule {
        /** A new point's mean position error. */
        POSITION,
        /** A new height's deviation. */
        HEIGHT,
        /** The semi-major axis of a line's relative ellipse at 95 %. */
        RELATIVE,
        /** The deviation of one kilometre of levelling, from the residuals. */
        LEVELLING,
        /** A levelled loop's misclosure, for each root of its kilometres. */
        LOOP;

        public String title() {
            return switch (this) {
                case POSITION -> tr("mean position error");
                case HEIGHT -> tr("deviation of the height");
                case RELATIVE -> tr("relative ellipse at 95 %");
                case LEVELLING -> tr("deviation of 1 km of levelling");
                case LOOP -> tr("misclosure of a loop");
            };
        }
    }

    /** What the deviations must count from. */
    public enum Control {
        /** A free network will do. */
        NONE,
        /** Fixed or weighted points. */
        ANY,
        FIXED
    }

    /** Metres, and a share of the line's length. */
    public record Limit(double metres, double perLength) {}

    /** With its source and date. */
    public String cited() {
        String origin = Stream.of(source, date).filter(part -> !part.isEmpty()).collect(joining(", "));
        return name + (origin.isEmpty() ? "" : " (" + origin + ")");
    }
}
