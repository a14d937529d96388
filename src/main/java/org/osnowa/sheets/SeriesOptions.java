package org.osnowa.sheets;

import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Position;

/**
 * What a user may set where a series is assumed, or is their own.
 *
 * @param origin the south-west corner of one sheet
 * @param originLabel that sheet's label
 * @param size a sheet's height as north and its width as east, on the ground
 */
public record SeriesOptions(
        @Nullable Position origin,
        @Nullable String originLabel,
        @Nullable String crs,
        @Nullable Position size,
        @Nullable Integer scale,
        @Nullable String pattern) {
    public static final SeriesOptions NONE = new SeriesOptions(null, null, null, null, null, null);
}
