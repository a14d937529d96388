package org.osnowa.io.field;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * One pointing. A distance of 0 was not measured.
 *
 * @param markedSecondFace whether the record says so, which counts where no zenith angle tells the face
 */
record Sight(
        FieldLine line,
        String target,
        @Nullable Reading horizontal,
        @Nullable Reading zenith,
        @Nullable Reading slope,
        boolean markedSecondFace) {
    Sight(
            FieldLine line,
            String target,
            @Nullable Reading horizontal,
            @Nullable Reading zenith,
            @Nullable Reading slope) {
        this(line, target, horizontal, zenith, slope, false);
    }

    boolean isComplete() {
        return horizontal != null && zenith != null && slope != null && slope.value() != 0;
    }

    /**
     * The complete sight to a point that lies beside the prism, in the same face.
     *
     * @param along metres further from the instrument, in the horizontal
     * @param right metres to the right, as seen from the instrument
     */
    Sight offsetBy(double along, double right, double up) {
        Reading hz = requireNonNull(horizontal);
        Reading z = requireNonNull(zenith);
        Reading length = requireNonNull(slope);
        double ahead = length.base() * Math.abs(Math.sin(z.base())) + along;
        double level = Math.hypot(ahead, right);
        double rise = length.base() * Math.cos(z.base()) + up;
        double firstFace = Math.atan2(level, rise);
        return new Sight(
                line,
                target,
                hz.turned(Math.atan2(right, ahead)),
                z.withBase(z.base() > Math.PI ? 2 * Math.PI - firstFace : firstFace),
                length.withBase(Math.hypot(level, rise)));
    }
}
