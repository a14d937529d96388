package org.osnowa.layers.base;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Position;

/**
 * A place of a thousand people or more, or a seat of government.
 *
 * @param english where that differs from its name; else empty
 * @param at degrees on WGS 84
 */
public record Town(String name, String english, String country, Position at, int population) {
    private static final class All {
        static final List<Town> TOWNS = Packed.read("towns", line -> {
            String[] cells = line.split("\t", -1);
            return new Town(
                    cells[0],
                    cells[1].intern(),
                    cells[2].intern(),
                    new Position(Double.parseDouble(cells[4]), Double.parseDouble(cells[3])),
                    Integer.parseInt(cells[5]));
        });
    }

    /** Within a box of degrees, largest first. */
    public static Stream<Town> within(Envelope box) {
        return All.TOWNS.stream().filter(town -> box.contains(town.at.east(), town.at.north()));
    }

    /** Largest first, whatever the letters' case and accents. A country's code may follow a comma. */
    public static List<Town> named(String typed) {
        String[] parts = Words.unaccented(typed).replace('-', ' ').strip().split("\\s*,\\s*", 2);
        return All.TOWNS.stream()
                .filter(town -> Stream.of(town.name, town.english)
                        .anyMatch(name -> !name.isEmpty()
                                && name.length() == parts[0].length()
                                && Words.unaccented(name).replace('-', ' ').equals(parts[0])))
                .filter(town -> parts.length == 1 || town.country.equalsIgnoreCase(parts[1]))
                .toList();
    }
}
