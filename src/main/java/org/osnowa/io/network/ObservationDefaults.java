package org.osnowa.io.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Instrument;

/**
 * What stands in for empty cells of the observations.
 *
 * @param angleUnit null where the user gave none: it is never guessed
 * @param general has a deviation for every type, and serves rows that name none of the instruments
 * @param units those of the coordinates
 */
public record ObservationDefaults(
        @Nullable Unit angleUnit, Instrument general, List<Instrument> instruments, CoordinateUnits units) {}
