package org.osnowa.crs;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.crs.definition.Area;
import org.osnowa.geodesy.Position;

/** Warns of positions far outside the area that their system is meant for, which is how a wrong system shows. */
public final class AreaOfUse {
    /** A large layer is judged by so many of its positions, spread evenly, and by the outermost ones. */
    private static final int SAMPLE = 1000;

    private AreaOfUse() {}

    /** In degrees; one that crosses the 180° meridian takes all longitudes. */
    public static Envelope of(Crs crs) {
        Area area = crs.parts().area();
        boolean crosses = area.west() > area.east();
        return new Envelope(crosses ? -180 : area.west(), crosses ? 180 : area.east(), area.south(), area.north());
    }

    /** The subject, such as a file's name, begins the message. A system that cannot be used is not checked. */
    public static void check(String subject, List<Position> positions, Crs crs, Job job) {
        check(subject, positions, crs, crs::covers, job);
    }

    /** For where an exchanged pair might belong to another system, such as a neighbouring zone. */
    public static void check(String subject, List<Position> positions, Crs crs, Predicate<Position> fits, Job job) {
        if (positions.isEmpty() || !crs.isReadable()) {
            return;
        }
        List<Position> outside =
                sample(positions).filter(position -> !crs.covers(position)).toList();
        if (outside.isEmpty()) {
            return;
        }
        Position first = outside.get(0);
        int decimals = crs.isGeographic() ? 6 : 3;
        job.warn(message(
                "{0}: east {1}, north {2} {3|lies|and other positions lie} far outside the area of {4}{5}",
                subject,
                Decimals.shortest(Decimals.rounded(first.east(), decimals)),
                Decimals.shortest(Decimals.rounded(first.north(), decimals)),
                outside.size(),
                crs.label(),
                outside.stream().map(Position::swapped).allMatch(fits)
                        ? tr(". North and east seem to be swapped: exchanged, the pair fits.")
                        : tr("; check the coordinate system.")));
    }

    private static Stream<Position> sample(List<Position> positions) {
        Stream<Position> outermost = Stream.of(
                        Comparator.comparingDouble(Position::north), Comparator.comparingDouble(Position::east))
                .flatMap(order -> Stream.of(Collections.min(positions, order), Collections.max(positions, order)));
        return Stream.concat(
                        IntStream.iterate(0, i -> i < positions.size(), i -> i + 1 + positions.size() / SAMPLE)
                                .mapToObj(positions::get),
                        outermost)
                .distinct();
    }
}
