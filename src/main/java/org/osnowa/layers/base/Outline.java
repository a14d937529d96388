package org.osnowa.layers.base;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;

/**
 * A short piece of a coast, a border, a river or a lake's shore, good to a few kilometres.
 *
 * @param kind {@code coast}, {@code border} or {@code water}
 */
public record Outline(String kind, List<Position> degrees, Envelope bounds) {
    private static final class All {
        static final List<Outline> OUTLINES = Packed.read("outlines", line -> {
            String[] words = line.split(" ", -1);
            List<Position> path = new ArrayList<>();
            Position at = Position.ORIGIN;
            for (int k = 1; k < words.length; k += 2) {
                at = at.plus(new Position(Integer.parseInt(words[k + 1]), Integer.parseInt(words[k])));
                path.add(at.times(0.01));
            }
            return new Outline(words[0], path, Reprojection.bounds(path.stream()));
        });
    }

    public static Stream<Outline> within(Envelope degrees) {
        return All.OUTLINES.stream().filter(outline -> outline.bounds.intersects(degrees));
    }
}
