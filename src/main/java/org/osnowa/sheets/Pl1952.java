package org.osnowa.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osnowa.geodesy.Position;

/** The economic map of 1952: sheets of 8 × 5 km, labelled by their south-west corner in km (Różycki, I.C). */
public final class Pl1952 implements SheetSeries {
    private static final List<SheetZone> ZONES = IntStream.rangeClosed(5, 8)
            .mapToObj(zone -> SheetZone.threeDegree("PL-1952/" + zone, zone))
            .toList();

    @Override
    public String id() {
        return "pl1952";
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
    public List<String> caveats() {
        return List.of("The pl1952 sheet edges are assumed to fall on multiples of 5 km and on the central meridian.");
    }

    @Override
    public Optional<Sheet> sheetAt(SheetZone zone, Position position, int scale) {
        double meridian = (5 + ZONES.indexOf(zone)) * 1e6 + 500_000;
        if (Math.abs(position.east() - meridian) >= 496_000 || position.north() < 0) {
            return Optional.empty();
        }
        double west = meridian + 8000 * Math.floor((position.east() - meridian) / 8000);
        double south = 5000 * Math.floor(position.north() / 5000);
        String name = Math.round(south / 1000) + "-" + Math.round(west / 1000);
        return Optional.of(new Sheet(name, id(), scale, zone, west, south, west + 8000, south + 5000));
    }
}
