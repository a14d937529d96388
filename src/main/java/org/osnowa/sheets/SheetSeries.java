package org.osnowa.sheets;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.osnowa.geodesy.Position;

/** A division of the land into named sheets. Series are found with {@link java.util.ServiceLoader}. */
public interface SheetSeries {
    /** What {@code --series} calls it. */
    String id();

    /** The scale denominators. */
    List<Integer> scales();

    List<SheetZone> zones();

    /** The sheet at a position in a zone's coordinates. A sheet owns its western and southern edges. */
    Optional<Sheet> sheetAt(SheetZone zone, Position position, int scale);

    default int defaultScale() {
        return 10_000;
    }

    /** The coordinate systems whose networks get this series unasked. */
    default List<String> homeSystems() {
        return zones().stream().map(SheetZone::crs).toList();
    }

    /** What is assumed about the series, rather than known; shown with every result. */
    default List<String> caveats() {
        return List.of();
    }

    static List<SheetSeries> all() {
        return ServiceLoader.load(SheetSeries.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
