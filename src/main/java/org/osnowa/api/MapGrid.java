package org.osnowa.api;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.AreaOfUse;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.layers.sheets.SheetFinder;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.sheets.Sheet;
import org.osnowa.tool.Arguments;

/**
 * The coordinates of one system, such as a Gauss–Krüger zone: to and from degrees, to other systems, and the map sheets
 * that they lie on.
 */
public final class MapGrid {
    private final Crs crs;
    private final Job job;

    /**
     * The listener hears, once each, of every change of datum and of positions far outside the system's area.
     *
     * @throws DataException for a system that does not count metres east and north
     */
    public MapGrid(Crs crs, Consumer<String> warnings) {
        this.crs = metric(crs);
        job = new Job(stage -> {}, warnings);
    }

    /**
     * Returns the coordinates of a place whose degrees are on the system's own datum.
     *
     * @throws DataException where the projection does not reach
     */
    public Position toGrid(LatLon place) {
        return checked(reached(crs.projection().toGrid(new Position(place.latitude(), place.longitude()))));
    }

    /**
     * Returns the degrees of a position, on the system's own datum.
     *
     * @throws DataException where the projection does not reach
     */
    public LatLon toLatLon(Position position) {
        Position degrees = reached(crs.projection().toGeographic(checked(position)));
        return new LatLon(degrees.north(), degrees.east());
    }

    /**
     * Returns a position's coordinates in another system, by the datum shift that is best at its place.
     *
     * @throws DataException where no shift is known, a projection does not reach, or the other system does not count
     *     metres east and north
     */
    public Position convert(Position position, Crs to) {
        return reached(Reprojection.between(crs, metric(to), job).apply(checked(position)));
    }

    /**
     * Returns the sheet that a position lies on; empty outside the series.
     *
     * @param series as {@code --series} calls it, such as {@code pl2000}
     * @param scale the denominator, such as 2000
     * @throws UsageException for an unknown series, or a scale that it does not have
     */
    public Optional<Sheet> sheetAt(Position position, String series, int scale) {
        Arguments asked =
                Arguments.NONE.with(SeriesChoice.SERIES, series).with(SeriesChoice.SCALE, String.valueOf(scale));
        return SeriesChoice.series(asked, crs, job)
                .flatMap(systems -> new SheetFinder(systems, SeriesChoice.scale(systems.series(), asked), crs)
                        .at(checked(position)));
    }

    private static Crs metric(Crs system) {
        if (!system.isMetricGrid()) {
            throw new DataException(
                    message("{0} does not count metres east and north, as a network must.", system.label()));
        }
        return system;
    }

    private Position checked(Position position) {
        AreaOfUse.check(tr("The coordinates given"), List.of(position), crs, job);
        return position;
    }

    private Position reached(Position position) {
        if (!Double.isFinite(position.length())) {
            throw new DataException(message("The position lies far outside {0}.", crs.label()));
        }
        return position;
    }
}
