package org.osnowa.crs;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osnowa.crs.definition.Grid;
import org.osnowa.crs.definition.Heights;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Unit;

/** The units in which a coordinate system lets a network count. */
public final class SystemUnits {
    private SystemUnits() {}

    /** Empty unless it counts metres or feet to the east and to the north. A network without a system counts metres. */
    public static Optional<Unit> plane(@Nullable Crs crs) {
        if (crs == null) {
            return Optional.of(Unit.M);
        }
        Grid grid = crs.parts().grid();
        return grid == null || !grid.axes().isUsual()
                ? Optional.empty()
                : Unit.ofMetres(grid.unit().size());
    }

    /** Whether the system itself says what heights count in; else they follow the positions. */
    public static boolean statesHeights(Crs crs) {
        return crs.parts().heights() != null;
    }

    /** Empty for depths too. */
    public static Optional<Unit> height(@Nullable Crs crs) {
        Heights heights = crs == null ? null : crs.parts().heights();
        return heights == null
                ? plane(crs).or(() -> Optional.of(Unit.M))
                : Unit.ofMetres(heights.unit().size()).filter(any -> heights.upward());
    }

    /** A system that no network can be adjusted in is shown as if it counted metres. */
    public static CoordinateUnits of(@Nullable Crs crs) {
        return new CoordinateUnits(plane(crs).orElse(Unit.M), height(crs).orElse(Unit.M));
    }
}
