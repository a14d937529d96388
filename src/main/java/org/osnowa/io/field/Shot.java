package org.osnowa.io.field;

import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Position;

/** Where Osnowa's reading of a sight puts its target, beside what the instrument stored of that itself. */
final class Shot {
    final FieldLine line;
    final String target;

    /** The horizontal distance in metres; not a number where none was measured. */
    double level = Double.NaN;

    /** The reading of the circle in the first face, in radians. */
    double direction = Double.NaN;

    /** From mark to mark, in metres, on a flat Earth. */
    double rise = Double.NaN;

    Coordinates stored = new Coordinates(null, null, null);

    @Nullable
    Reading storedLevel;

    @Nullable
    Reading storedRise;

    Shot(FieldLine line, String target) {
        this.line = line;
        this.target = target;
    }

    /** From the station, with the circle's zero as north. */
    Position local() {
        return Position.polar(direction, level);
    }

    boolean isPlaced() {
        return Double.isFinite(direction + level);
    }
}
