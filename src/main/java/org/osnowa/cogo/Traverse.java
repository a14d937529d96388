package org.osnowa.cogo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;

/**
 * A traverse and its misclosures (Barczewski, "O wyrównaniu zdjęć i połączeń liniowych", closing example).
 *
 * @param arriving the azimuth of the line that arrives at the start
 * @param angles at each station, clockwise from the one before to the one after; the last may be at the end itself
 */
public record Traverse(Position start, double arriving, List<Double> angles, List<Double> sides) {
    /** The azimuth after the last angle, less what it should be. */
    public double angularMisclosure(double leaving) {
        return Angles.signed(azimuths(0)[angles.size() - 1] - leaving);
    }

    /** The start and all stations after it, with this added to every angle. */
    public List<Position> stations(double correction) {
        double[] azimuths = azimuths(correction);
        List<Position> stations = new ArrayList<>(List.of(start));
        IntStream.range(0, sides.size())
                .forEach(k -> stations.add(stations.get(k).plus(Position.polar(azimuths[k], sides.get(k)))));
        return stations;
    }

    /** The same, with what the last misses the end by spread in proportion to the way gone: the compass rule. */
    public List<Position> stations(double correction, Position end) {
        List<Position> open = stations(correction);
        Position gap = end.minus(open.get(sides.size()));
        double[] gone = DoubleStream.concat(DoubleStream.of(0), sides.stream().mapToDouble(side -> side))
                .toArray();
        Arrays.parallelPrefix(gone, Double::sum);
        return IntStream.range(0, open.size())
                .mapToObj(k -> open.get(k).plus(gap.times(gone[k] / length())))
                .toList();
    }

    public double length() {
        return sides.stream().mapToDouble(side -> side).sum();
    }

    private double[] azimuths(double correction) {
        double[] azimuths = new double[angles.size()];
        Arrays.setAll(azimuths, k -> (k == 0 ? arriving : azimuths[k - 1]) + Math.PI + angles.get(k) + correction);
        return azimuths;
    }
}
