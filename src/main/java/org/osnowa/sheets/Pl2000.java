package org.osnowa.sheets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osnowa.geodesy.Position;

/** Poland's large-scale series: sheets of 8 × 5 km in the zones of PL-2000, labelled {@code zone.row.column}. */
public final class Pl2000 implements SheetSeries {
    private static final List<SheetZone> ZONES = IntStream.rangeClosed(5, 8)
            .mapToObj(zone -> SheetZone.threeDegree("EPSG:" + (2171 + zone), zone))
            .toList();

    @Override
    public String id() {
        return "pl2000";
    }

    @Override
    public List<Integer> scales() {
        return List.of(10_000);
    }

    @Override
    public List<SheetZone> zones() {
        return ZONES;
    }

    @Override
    public Optional<Sheet> sheetAt(SheetZone zone, Position position, int scale) {
        int number = 5 + ZONES.indexOf(zone);
        double originEast = number * 1e6 + 332_000;
        long row = (long) Math.floor((position.north() - 4_920_000) / 5000);
        long column = (long) Math.floor((position.east() - originEast) / 8000);
        if (row < 0 || row > 999 || column < 0 || column > 82) {
            return Optional.empty();
        }
        double west = originEast + 8000 * column;
        double south = 4_920_000 + 5000.0 * row;
        String name = String.format(Locale.ROOT, "%d.%03d.%02d", number, row, column);
        return Optional.of(new Sheet(name, id(), scale, zone, west, south, west + 8000, south + 5000));
    }
}
