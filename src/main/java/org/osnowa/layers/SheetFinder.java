package org.osnowa.layers;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Shapes;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.sheets.SheetZone;

/** Finds the sheets of one series and scale for positions in some coordinate system, and draws their frames in it. */
public final class SheetFinder {
    /** At this spacing a curved edge strays less than a centimetre from its chords at 1:10 000. */
    private static final int SEGMENTS_PER_EDGE = 8;

    private static final double SHORTEST_PIECE_METRES = 0.01;

    private final SheetSeries series;
    private final int scale;
    private final Crs crs;
    private final Job job;
    /** A network in one of the series' zones keeps that zone's sheets, inside the overlap too. */
    private final List<SheetZone> zones;

    private final Map<SheetZone, Reprojection> toZone = new HashMap<>();
    private final Map<SheetZone, Reprojection> fromZone = new HashMap<>();

    public SheetFinder(SheetSeries series, int scale, Crs crs, Job job) {
        this.series = series;
        this.scale = scale;
        this.crs = crs;
        this.job = job;
        zones = among(series.zones(), SheetZone::crs, crs).map(List::of).orElse(series.zones());
        series.caveats().forEach(job::warn);
    }

    /** The series that is at home in this system. */
    public static Optional<SheetSeries> defaultSeries(Crs crs) {
        record Home(SheetSeries series, String crs) {}
        List<Home> homes = SheetSeries.all().stream()
                .flatMap(series -> series.homeSystems().stream().map(home -> new Home(series, home)))
                .toList();
        return among(homes, Home::crs, crs).map(Home::series);
    }

    /** A system with a code is known by it; any other is compared by what it does. */
    private static <T> Optional<T> among(List<T> choices, Function<T, String> definition, Crs crs) {
        return choices.stream()
                .filter(choice -> definition.apply(choice).equals(crs.definition()))
                .findFirst()
                .or(() -> crs.epsgCode().isPresent()
                        ? Optional.empty()
                        : choices.stream()
                                .filter(choice ->
                                        Crs.parse(definition.apply(choice)).mayBe(crs))
                                .findFirst());
    }

    public SheetSeries series() {
        return series;
    }

    public int scale() {
        return scale;
    }

    /** Empty outside the series. */
    public Optional<Sheet> at(Position position) {
        SheetZone zone = zones.get(0);
        if (zones.size() > 1) {
            double longitude = crs.projection().toGeographic(position).east();
            zone = Collections.min(zones, Comparator.comparingDouble(other -> other.remoteness(longitude)));
            if (!(zone.remoteness(longitude) <= 1)) {
                return Optional.empty();
            }
        }
        return series.sheetAt(
                zone,
                toZone.computeIfAbsent(zone, next -> Reprojection.between(crs, Crs.parse(next.crs()), job))
                        .apply(position),
                scale);
    }

    /** Adds the sheets that a line crosses between the sheets of its two ends, by halving it. */
    void addCrossed(Position from, Sheet first, Position to, Sheet last, Set<Sheet> sheets) {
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

    Layer layer(Collection<Sheet> sheets, Reprojection onward, @Nullable Crs layerCrs) {
        List<Sheet> sorted =
                sheets.stream().sorted(Comparator.comparing(Sheet::name)).toList();
        Map<Sheet, Geometry> frames =
                sorted.stream().collect(Collectors.toMap(sheet -> sheet, sheet -> frame(sheet, onward)));
        return new LayerBuilder<>(ResultLayers.SHEETS, sorted)
                .text("name", Sheet::name)
                .text("series", Sheet::series)
                .integer("scale", Sheet::scale)
                .real("west", Sheet::west)
                .real("south", Sheet::south)
                .real("east", Sheet::east)
                .real("north", Sheet::north)
                .text("note", sheet -> series.caveats().isEmpty() ? null : String.join(" ", series.caveats()))
                .features(GeometryKind.POLYGON, layerCrs, frames::get);
    }

    private Geometry frame(Sheet sheet, Reprojection onward) {
        Reprojection back =
                fromZone.computeIfAbsent(sheet.zone(), zone -> Reprojection.between(Crs.parse(zone.crs()), crs, job));
        int segments = back.isIdentity() && onward.isIdentity() ? 1 : SEGMENTS_PER_EDGE;
        List<Position> corners = List.of(
                new Position(sheet.south(), sheet.west()),
                new Position(sheet.south(), sheet.east()),
                new Position(sheet.north(), sheet.east()),
                new Position(sheet.north(), sheet.west()));
        return Shapes.polygon(IntStream.range(0, 4 * segments)
                .mapToObj(i -> {
                    Position from = corners.get(i / segments);
                    Position along = corners.get((i / segments + 1) % 4).minus(from);
                    return onward.apply(back.apply(from.plus(along.times((double) (i % segments) / segments))));
                })
                .toList());
    }
}
