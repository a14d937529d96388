package org.osnowa.sheets;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.osnowa.core.Plugins;

/** The series, found and checked once. */
final class Registry {
    static final List<SheetSeries> SERIES = Plugins.load(SheetSeries.class, series -> {
        series.scales().forEach(series::lattice);
        requireNonNull(series.zones());
        return requireNonNull(series.id());
    });

    private Registry() {}
}
