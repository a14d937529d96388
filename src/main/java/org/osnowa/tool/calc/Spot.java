package org.osnowa.tool.calc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Position;

/** A point that a calculation is given; it has an id only if it was given by one. */
record Spot(@Nullable String id, Position at) {
    static List<Position> positions(List<Spot> spots) {
        return spots.stream().map(Spot::at).toList();
    }
}
