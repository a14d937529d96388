package org.osnowa.layers.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.sheets.SheetZone;

/** Finds the sheets of one series and scale for positions in some coordinate system. */
public final class SheetFinder {
    private static final double SHORTEST_PIECE_METRES = 0.01;

    private final SeriesSystems systems;
    private final int scale;
    private final Crs crs;
    /** Positions in one of the series' zones keep that zone's sheets, beyond its border too. */
    private final Optional<SheetZone> own;

    public SheetFinder(SeriesSystems systems, int scale, Crs crs) {
        this.systems = systems;
        this.scale = scale;
        this.crs = crs;
        own = systems.zoneThatIs(crs);
    }

    public SeriesSystems systems() {
        return systems;
    }

    public SheetSeries series() {
        return systems.series();
    }

    public int scale() {
        return scale;
    }

    public Crs crs() {
        return crs;
    }

    /** Empty outside the series. */
    public Optional<Sheet> at(Position position) {
        return at(position, 0).stream().findFirst();
    }

    /** One sheet for each zone whose band, widened by so many degrees, holds the position. */
    public List<Sheet> at(Position position, double overlap) {
        List<Sheet> sheets = new ArrayList<>(1);
        for (SheetZone zone : own.isPresent() && overlap == 0 ? List.of(own.get()) : series().zones()) {
            boolean isOwn = own.equals(Optional.of(zone));
            if (isOwn || series().zones().size() == 1 || zone.band().remoteness(longitude(position, zone)) <= overlap) {
                series().sheetAt(
                                isOwn
                                        ? position
                                        : systems.between(crs, systems.frame(zone))
                                                .apply(position),
                                scale)
                        .filter(sheet -> sheet.zone().equals(zone))
                        .ifPresent(sheets::add);
            }
        }
        return sheets;
    }

    /** On the series' own datum, where its zones have their borders. */
    private double longitude(Position position, SheetZone zone) {
        return systems.between(crs, systems.frame(zone).geographic())
                .apply(position)
                .east();
    }

    /** Adds the sheets that a line crosses between the sheets of its two ends, by halving it. */
    public void addCrossed(Position from, Sheet first, Position to, Sheet last, Set<Sheet> sheets) {
        if (first.equals(last)
                || first.adjoins(last)
                || last.adjoins(first)
                || from.distanceTo(to) < SHORTEST_PIECE_METRES) {
            return;
        }
        Position middle = from.midwayTo(to);
        at(middle).ifPresent(sheet -> {
            sheets.add(sheet);
            addCrossed(from, first, middle, sheet, sheets);
            addCrossed(middle, sheet, to, last, sheets);
        });
    }
}
