package org.osnowa.io.network;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Centring;
import org.osnowa.network.Deviation;
import org.osnowa.network.ObservationType;

/**
 * What stands in for empty cells of the observations.
 *
 * @param angleUnit null where the user gave none: it is never guessed
 * @param units those of the coordinates
 */
public record ObservationDefaults(
        @Nullable Unit angleUnit,
        Function<ObservationType, Deviation> deviation,
        Centring centring,
        CoordinateUnits units) {}
