package org.osnowa.layers.sheets;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.crs.shift.ShiftChoice;
import org.osnowa.geodesy.GaussKrugerZones;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.sheets.SheetZone;

/** A series with the coordinate systems of its zones and of its maps, each made once. */
public final class SeriesSystems {
    private final SheetSeries series;
    private final List<Double> shift;
    private final @Nullable ShiftChoice choice;
    private final Job job;
    private final Map<String, Crs> systems = new ConcurrentHashMap<>();
    private final Map<List<Crs>, Reprojection> reprojections = new ConcurrentHashMap<>();

    public SeriesSystems(SheetSeries series, Job job) {
        this(series, List.of(), null, job);
    }

    /**
     * A shift to WGS 84, unless it is empty, replaces that of the series' datum; a choice, the usual way to any other.
     */
    public SeriesSystems(SheetSeries series, List<Double> shift, @Nullable ShiftChoice choice, Job job) {
        this.choice = choice;
        this.series = series;
        this.shift = shift;
        this.job = job;
        series.caveats().forEach(job::warn);
    }

    /** The series of this id, in any letter case. */
    public static Optional<SheetSeries> find(String id) {
        return SheetSeries.all().stream()
                .filter(known -> known.id().equalsIgnoreCase(id))
                .findFirst();
    }

    public SheetSeries series() {
        return series;
    }

    public Crs frame(SheetZone zone) {
        return system(zone.crs());
    }

    /** The projection that a sheet is printed in, and that its kilometre grid belongs to. */
    public Crs mapGrid(Sheet sheet) {
        SheetZone zone = sheet.zone();
        Crs frame = frame(zone);
        if (!zone.mapGrid().equals(SheetZone.GAUSS_3)
                && !zone.mapGrid().equals(SheetZone.GAUSS_6)
                && !system(zone.mapGrid()).isGeographic()) {
            return system(zone.mapGrid());
        }
        GaussKrugerZones zones = new GaussKrugerZones(
                frame.projection().ellipsoid(), zone.mapGrid().equals(SheetZone.GAUSS_6) ? 6 : 3, 1);
        int number = zones.zoneOf(sheet.centre().east());
        return systems.computeIfAbsent(
                zone.crs() + " zone " + number,
                any -> frame.gaussKruger(zones.meridian(number), GaussKrugerZones.falseEasting(number)));
    }

    public Reprojection between(Crs from, Crs to) {
        return reprojections.computeIfAbsent(List.of(from, to), any -> Reprojection.between(from, to, job));
    }

    /** What is assumed about a sheet as drawn in this system, short enough for a shapefile's field. */
    public @Nullable String note(Sheet sheet, Crs crs) {
        String note = Stream.concat(
                        series.caveats().stream().limit(1),
                        between(frame(sheet.zone()), crs).caveat(sheet.centre()).stream())
                .collect(joining(" "));
        return note.isEmpty() ? null : note;
    }

    /** The series' zone that is this system, if one is. */
    public Optional<SheetZone> zoneThatIs(Crs crs) {
        return among(series.zones(), SheetZone::crs, crs);
    }

    /** The longitudes and latitudes that a series serves. */
    public static Envelope areaOf(SheetSeries series) {
        Envelope area = new Envelope();
        series.zones().stream()
                .map(SheetZone::band)
                .forEach(band ->
                        area.expandToInclude(new Envelope(band.west(), band.east(), band.south(), band.north())));
        return area;
    }

    /** A system that shows all of a series on one map: its own, or else one for its part of the world. */
    public static Crs overviewOf(SheetSeries series) {
        SheetZone first = series.zones().get(0);
        Envelope area = areaOf(series);
        if (series.zones().size() == 1
                && !Set.of(SheetZone.GAUSS_3, SheetZone.GAUSS_6).contains(first.mapGrid())) {
            return Crs.parse(first.mapGrid());
        }
        return Crs.epsg(
                series.zones().size() > 1 && area.intersects(19, 52)
                        ? 2180
                        : area.getWidth() <= 30 && area.intersects(13, 50) ? 25_833 : 3857);
    }

    /** The series that is at home in this system. */
    public static Optional<SheetSeries> defaultSeries(Crs crs) {
        record Home(SheetSeries series, String crs) {}
        List<Home> homes = SheetSeries.all().stream()
                .flatMap(series -> series.homeSystems().stream().map(home -> new Home(series, home)))
                .toList();
        return among(homes, Home::crs, crs).map(Home::series);
    }

    /** The very system if it is there, else one that does the same. */
    private static <T> Optional<T> among(List<T> choices, Function<T, String> definition, Crs crs) {
        return choices.stream()
                .filter(choice -> definition.apply(choice).equals(crs.definition()))
                .findFirst()
                .or(() -> choices.stream()
                        .filter(choice -> Crs.parse(definition.apply(choice)).mayBe(crs))
                        .findFirst());
    }

    private Crs system(String definition) {
        return systems.computeIfAbsent(
                definition,
                any -> Reprojection.choosing(
                        choice,
                        shift.isEmpty()
                                ? Crs.parse(definition)
                                : Crs.parse(definition).withShift(shift)));
    }
}
