package org.osnowa.io.field;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;

/** A point's coordinates as a record gives them; any may be missing. */
record Coordinates(
        @Nullable Reading north,
        @Nullable Reading east,
        @Nullable Reading height) {
    static Coordinates of(FieldLine line, String north, String east, String height, Unit unit) {
        return new Coordinates(line.reading(north, unit), line.reading(east, unit), line.reading(height, unit));
    }

    /** In metres; not a number where one of the two is missing. */
    Position position() {
        return new Position(Reading.baseOf(north), Reading.baseOf(east));
    }

    boolean hasPosition() {
        return north != null && east != null;
    }

    void dismiss(Reason reason) {
        Reading.dismiss(reason, north, east, height);
    }

    void usePosition() {
        Stream.of(north, east).filter(Objects::nonNull).forEach(Reading::used);
    }
}
