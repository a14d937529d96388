package org.osnowa.command;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.crs.AreaOfUse;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.GaussKrugerZones;
import org.osnowa.geodesy.Position;
import org.osnowa.io.InputLayer;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.layers.sheets.SheetCover;
import org.osnowa.layers.sheets.SheetFinder;
import org.osnowa.project.InputFiles;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.sheets.ForeignLabel;
import org.osnowa.sheets.RelatedSheets;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetLabel;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.sheets.SheetZone;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** Works out which sheets the {@code sheets} tool was asked for. */
public final class SheetQuery {
    enum Related {
        PARENT,
        CHILDREN,
        NEIGHBOURS
    }

    public static final Parameter<String> NAME = Parameter.of(
                    "name", "Sheet labels", "LABEL", "Sheets by their labels; several with ;.", text -> text)
            .several();
    static final Parameter<Position> AT = Parameter.position("at", "At a point", "The sheet at EAST,NORTH or LON,LAT.")
            .repeatable();
    public static final Parameter<List<Double>> BBOX = Parameter.of(
                    "bbox",
                    "Over a box",
                    "W,S,E,N",
                    "The sheets over a box.",
                    text -> Parameter.numbers(text, "WEST,SOUTH,EAST,NORTH", 4))
            .pickedAs(Parameter.Pick.VIEW);
    static final Parameter<Path> AREA =
            Parameter.inputFile("area", "Over a layer", "The sheets that a layer's shapes lie on.");
    static final Parameter<String> COVERING = Parameter.of(
            "covering",
            "Over a sheet",
            "[SERIES:]LABEL",
            "The sheets that show a sheet of another series.",
            text -> text);
    static final Parameter<Related> RELATED =
            Parameter.choice("related", "Related sheets", "Gives these instead of the sheets found.", Related.class);
    static final Parameter<Boolean> OVERLAP =
            Parameter.flag("overlap", "Zone overlap", "Within 10′ of a zone's border, gives both zones' sheets.");

    /** The ways to say which sheets are meant; exactly one is given. */
    public static final List<Parameter<?>> SELECTORS = List.of(NAME, AT, BBOX, AREA, COVERING);

    private final Arguments arguments;
    private final Job job;
    private final Map<String, SeriesSystems> systems = new HashMap<>();

    SheetQuery(Arguments arguments, Job job) {
        this.arguments = arguments;
        this.job = job;
    }

    /** With a choice between the selectors, after any branches of the tool's own. */
    static FormGuide guide(FormGuide usual, FormGuide.Branch... first) {
        Parameter<?> scale = SeriesChoice.SCALE;
        Function<String, Predicate<Arguments>> series =
                id -> given -> given.texts(SeriesChoice.SERIES).contains(id);
        return usual.fork(
                        tr("Find by"),
                        Stream.concat(
                                        Stream.of(first),
                                        Stream.of(
                                                FormGuide.branch(tr("their labels"), NAME),
                                                FormGuide.branch(tr("a point"), AT, scale, SystemOptions.CRS),
                                                FormGuide.branch(
                                                        tr("the map's view, or a box"), BBOX, scale, SystemOptions.CRS),
                                                FormGuide.branch(
                                                        tr("a layer's shapes"), AREA, scale, SystemOptions.CRS),
                                                FormGuide.branch(tr("a sheet of another series"), COVERING, scale)))
                                .toArray(FormGuide.Branch[]::new))
                .first(
                        SeriesChoice.SERIES,
                        SeriesChoice.ORIGIN,
                        SeriesChoice.ORIGIN_LABEL,
                        SeriesChoice.SIZE,
                        SeriesChoice.PAPER,
                        SeriesChoice.PATTERN)
                .needing(series.apply("custom"), SystemOptions.CRS)
                .needing(
                        series.apply("custom")
                                .or(series.apply("imw"))
                                .or(given -> given.texts(RELATED).contains("children")),
                        scale);
    }

    /** Those that shapes in this system lie on. */
    List<Sheet> over(List<Geometry> shapes, Crs crs) {
        return over(shapes, chosen(crs), crs);
    }

    SeriesSystems systemsOf(Sheet sheet) {
        return requireNonNull(systems.get(sheet.series()));
    }

    List<Sheet> sheets() {
        if (SELECTORS.stream().filter(arguments::has).count() != 1) {
            throw new UsageException(message("give one of {--name}, {--at}, {--bbox}, {--area} and {--covering}"));
        }
        List<Sheet> found = arguments.has(NAME)
                ? arguments.all(NAME).stream()
                        .flatMap(label -> named(label).stream())
                        .toList()
                : located();
        if (found.isEmpty()) {
            throw new DataException(message("The series has no sheet there. Pairs are EAST,NORTH or LON,LAT, in"
                    + " the series' own coordinates unless {--crs} is given."));
        }
        return arguments
                .find(RELATED)
                .map(related -> found.stream()
                        .flatMap(sheet -> related(sheet, related).stream())
                        .distinct()
                        .toList())
                .orElse(found);
    }

    private SeriesSystems chosen(@Nullable Crs crs) {
        SeriesSystems chosen = SeriesChoice.series(arguments, crs, job)
                .orElseThrow(() -> new UsageException(message("Sheet series ({--series}) is missing")));
        return systems.computeIfAbsent(chosen.series().id(), id -> chosen);
    }

    private List<Sheet> named(String label) {
        if (!arguments.has(SeriesChoice.SERIES)) {
            return identified(label);
        }
        SheetSeries series = (systems.isEmpty()
                        ? chosen(arguments.find(SystemOptions.CRS).orElse(null))
                        : systems.values().iterator().next())
                .series();
        Sheet sheet = parsed(series, label);
        if (arguments.has(SeriesChoice.SCALE)
                && !arguments.has(RELATED)
                && sheet.scale() != SeriesChoice.scale(series, arguments)) {
            throw new DataException(message(
                    "{0} is a sheet at 1:{1}. For those at the scale asked for,"
                            + " give {--covering} or {--related} children.",
                    label, sheet.scale()));
        }
        return List.of(sheet);
    }

    private Sheet parsed(SheetSeries series, String label) {
        try {
            return new SheetLabel(
                            label,
                            arguments
                                    .find(SeriesChoice.SCALE)
                                    .filter(any -> arguments.has(NAME) && !arguments.has(RELATED))
                                    .map(Double::intValue)
                                    .orElse(null),
                            false)
                    .in(series, job);
        } catch (IllegalArgumentException problem) {
            throw new DataException(
                    message("'{0}' is no {1} sheet: {2}.", label, series.id(), problem.getMessage()), problem);
        }
    }

    /** The label's sheet in every series that it fits. */
    private List<Sheet> identified(String label) {
        List<SheetSeries> fitting = new ArrayList<>();
        List<String> nearMisses = new ArrayList<>();
        for (SheetSeries series : SheetSeries.all()) {
            try {
                series.readings(label, Job.unwatched());
                fitting.add(series);
            } catch (IllegalArgumentException problem) {
                if (!(problem instanceof ForeignLabel)) {
                    nearMisses.add(" " + tr("As {0}, {1}.", series.id(), problem.getMessage()));
                }
            }
        }
        if (fitting.isEmpty()) {
            throw new DataException(message("'{0}' fits no sheet series.{1}", label, String.join("", nearMisses)));
        }
        List<String> ids = fitting.stream().map(SheetSeries::id).toList();
        job.warn(
                ids.size() == 1
                        ? message("'{0}' fits {1}.", label, ids)
                        : message("'{0}' fits {1}; choose with {--series}.", label, ids));
        fitting.forEach(series -> systems.computeIfAbsent(series.id(), id -> plain(series)));
        return fitting.stream().map(series -> parsed(series, label)).toList();
    }

    private List<Sheet> located() {
        Crs crs = arguments.find(SystemOptions.CRS).orElse(null);
        if (arguments.has(COVERING)) {
            return covering(chosen(crs), arguments.get(COVERING));
        }
        if (arguments.has(AREA)) {
            List<InputLayer> layers = InputFiles.read(List.of(arguments.get(AREA)), arguments, job).stream()
                    .filter(layer -> layer.schema().geometry() != null)
                    .toList();
            if (layers.size() != 1) {
                throw new DataException(message(
                        "{0} must hold one layer with geometry, but has {1}.", arguments.get(AREA), layers.size()));
            }
            Layer layer = InputFiles.located(layers.get(0), arguments, job);
            Crs own = InputFiles.systemOf(layer, layers.get(0));
            return over(
                    layer.rows().stream()
                            .map(Row::geometry)
                            .filter(Objects::nonNull)
                            .toList(),
                    chosen(requireNonNullElse(crs, own)),
                    own);
        }
        SeriesSystems chosen = chosen(crs);
        if (arguments.has(AT)) {
            return arguments.all(AT).stream()
                    .flatMap(at -> finder(chosen, systemAt(at, at.east(), chosen, crs)).at(at, overlap()).stream())
                    .toList();
        }
        List<Double> box = arguments.get(BBOX);
        // A box may well reach beyond the area, or across 180°; its middle should not.
        Position middle = new Position(
                (box.get(1) + box.get(3)) / 2, box.get(0) > box.get(2) ? box.get(0) : (box.get(0) + box.get(2)) / 2);
        Crs own = systemAt(middle, box.get(0), chosen, crs);
        if (box.get(1) >= box.get(3)
                || box.get(0).equals(box.get(2))
                || (box.get(0) > box.get(2) && !own.isGeographic())) {
            throw new UsageException(message("{--bbox} is WEST,SOUTH,EAST,NORTH, with the smaller numbers first"));
        }
        return SheetCover.of(
                SheetCover.box(box.get(0), box.get(1), box.get(2), box.get(3)), finder(chosen, own), overlap(), job);
    }

    /** The system that a typed position is in; with a warning if it lies far outside that. */
    private Crs systemAt(Position at, double east, SeriesSystems chosen, @Nullable Crs asked) {
        Crs crs = asked != null ? asked : ownSystem(chosen, east);
        if (areDegrees(at, crs, chosen)) {
            job.warn(message(
                    "The numbers are too small for {0}, and are taken as longitude and latitude.", crs.label()));
            return crs.geographic();
        }
        AreaOfUse.check(
                tr("The place asked for"),
                List.of(at),
                crs,
                exchanged -> (asked != null ? asked : ownSystem(chosen, exchanged.east())).covers(exchanged),
                job);
        return crs;
    }

    /** Only where they make no sense as metres, and lie within the series as degrees. */
    private static boolean areDegrees(Position at, Crs crs, SeriesSystems chosen) {
        return Math.abs(at.north()) <= 90
                && Math.abs(at.east()) <= 180
                && !crs.isGeographic()
                && !crs.covers(at)
                && chosen.series().zones().stream()
                        .map(chosen::frame)
                        .anyMatch(frame -> frame.covers(frame.projection().toGrid(at)));
    }

    /** The zone that an easting's digit names. */
    private static Crs ownSystem(SeriesSystems systems, double east) {
        List<SheetZone> zones = systems.series().zones();
        return systems.frame(zones.stream()
                .filter(zone -> zone.digit() == (int) (east / 1e6))
                .findFirst()
                .orElse(zones.get(0)));
    }

    private List<Sheet> over(List<Geometry> shapes, SeriesSystems chosen, Crs crs) {
        List<List<Sheet>> byDimension = shapes.stream()
                .flatMap(shape -> Shapes.parts(GeometryFixer.fix(shape)).stream())
                .collect(Collectors.groupingBy(Geometry::getDimension, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> SheetCover.of(
                        alike.get(0).getDimension() == 2
                                ? OverlayNGRobust.union(alike)
                                : Shapes.FACTORY.buildGeometry(alike),
                        finder(chosen, crs),
                        overlap(),
                        job))
                .toList();
        return byDimension.size() == 1
                ? byDimension.get(0)
                : byDimension.stream().flatMap(List::stream).distinct().toList();
    }

    private List<Sheet> covering(SeriesSystems chosen, String text) {
        String[] parts = text.split(":", 2);
        List<Sheet> shown = parts.length == 1 ? identified(text) : List.of(parsed(known(parts[0]), parts[1]));
        if (shown.size() > 1) {
            throw new UsageException(message(
                    "say which series '{0}' is of, as in {--covering} {1}:{0}",
                    text, shown.get(0).series()));
        }
        return within(shown.get(0), chosen, SeriesChoice.scale(chosen.series(), arguments));
    }

    private SheetSeries known(String id) {
        SheetSeries series =
                SeriesSystems.find(id).orElseThrow(() -> new UsageException(message("'{0}' is no sheet series", id)));
        return systems.computeIfAbsent(series.id(), any -> plain(series)).series();
    }

    /** A series that the options for setting one up are not meant for. */
    private SeriesSystems plain(SheetSeries series) {
        return new SeriesSystems(
                series, List.of(), arguments.find(SystemOptions.TRANSFORMATION).orElse(null), job);
    }

    private List<Sheet> within(Sheet sheet, SeriesSystems chosen, int scale) {
        return SheetCover.of(
                SheetCover.box(sheet.west(), sheet.south(), sheet.east(), sheet.north()),
                new SheetFinder(chosen, scale, systemsOf(sheet).frame(sheet.zone())),
                overlap(),
                job);
    }

    private List<Sheet> related(Sheet sheet, Related related) {
        SheetSeries series = systemsOf(sheet).series();
        return switch (related) {
            case NEIGHBOURS -> RelatedSheets.neighbours(series, sheet);
            case PARENT ->
                List.of(RelatedSheets.parent(series, sheet)
                        .orElseThrow(
                                () -> new DataException(message("{0} is not part of a larger sheet.", sheet.name()))));
            case CHILDREN ->
                within(
                        sheet,
                        systemsOf(sheet),
                        arguments.has(SeriesChoice.SCALE) && arguments.has(NAME)
                                ? SeriesChoice.scale(series, arguments)
                                : RelatedSheets.childScale(series, sheet.scale())
                                        .orElseThrow(() -> new DataException(
                                                message("{0} is not divided further.", sheet.name()))));
        };
    }

    private SheetFinder finder(SeriesSystems chosen, Crs crs) {
        return new SheetFinder(chosen, SeriesChoice.scale(chosen.series(), arguments), crs);
    }

    private double overlap() {
        return arguments.get(OVERLAP) ? GaussKrugerZones.OVERLAP_DEGREES : 0;
    }
}
