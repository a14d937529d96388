package org.osnowa.sheets;

import java.util.List;
import java.util.Optional;
import org.osnowa.geodesy.Position;

/** Poland's topographic series: the International Map's million sheet in 12 × 12, then quartered three times. */
public final class Pl1992 implements SheetSeries {
    private static final SheetZone ZONE = new SheetZone("EPSG:4258", -180, 180);
    /** Sheets at 1:10 000 along each side of a million sheet. */
    private static final int PER_MILLION = 96;

    @Override
    public String id() {
        return "pl1992";
    }

    @Override
    public List<Integer> scales() {
        return List.of(10_000);
    }

    @Override
    public List<SheetZone> zones() {
        return List.of(ZONE);
    }

    @Override
    public List<String> homeSystems() {
        return List.of("EPSG:2180");
    }

    @Override
    public Optional<Sheet> sheetAt(SheetZone zone, Position position, int scale) {
        if (position.north() < 0 || position.north() >= 60) {
            return Optional.empty();
        }
        int column = (int) Math.floor((position.east() + 180) * 16);
        int row = (int) Math.floor(position.north() * 24);
        int across = column % PER_MILLION;
        int down = PER_MILLION - 1 - row % PER_MILLION;
        String name = (char) ('A' + row / PER_MILLION) + "-" + (column / PER_MILLION + 1) + "-"
                + (down / 8 * 12 + across / 8 + 1) + "-" + quarter("ABCD", down / 4, across / 4) + "-"
                + quarter("abcd", down / 2, across / 2) + "-" + quarter("1234", down, across);
        return Optional.of(new Sheet(
                name, id(), scale, zone, column / 16.0 - 180, row / 24.0, (column + 1) / 16.0 - 180, (row + 1) / 24.0));
    }

    private static char quarter(String symbols, int down, int across) {
        return symbols.charAt(2 * (down % 2) + across % 2);
    }
}
