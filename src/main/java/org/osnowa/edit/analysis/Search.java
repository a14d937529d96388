package org.osnowa.edit.analysis;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.change.Selection;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.base.Town;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.layers.sheets.SheetFrames;
import org.osnowa.map.MapScene;
import org.osnowa.map.SheetOverlay;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetLabel;
import org.osnowa.sheets.SheetSeries;

/**
 * What the text of the search box stands for.
 *
 * @param shape in the map's system; null for a point that has no position
 * @param system the one that an empty map must take to show it
 */
public record Search(
        String message,
        @Nullable Geometry shape,
        Selection selection,
        @Nullable Crs system) {
    /** A town's radius, for each root of its population: 10 km for a million people. */
    private static final double TOWN_DEGREES = 9e-5;

    /** West, east, south and north. */
    private static final Envelope POLAND = new Envelope(14.1, 24.2, 49, 54.9);

    private static final Pattern LETTERED = Pattern.compile("(?i)([NE])[ :=]*([-\\d.]+)[,; ]+([NE])[ :=]*([-\\d.]+)");
    /** Coordinates that are typed for a map lie at most so many of its breadths from it. */
    private static final double NEARBY = 20;

    private Search(String message, @Nullable Geometry shape, Selection selection) {
        this(message, shape, selection, null);
    }

    /** A point's id, else a sheet's label or coordinates, else a town. Else a {@link DataException} says why not. */
    public static Search of(String typed, Analysis analysis, MapScene scene, LayerStack stack, Job job) {
        String text = Words.composed(typed.strip());
        Revision revision = analysis.revision();
        Optional<String> id = revision.point(text)
                .or(() -> revision.network().points().stream()
                        .filter(point -> point.id().equalsIgnoreCase(text))
                        .findFirst())
                .map(SurveyPoint::id);
        if (id.isPresent()) {
            Geometry at = analysis.index()
                    .position(id.get())
                    .filter(any -> scene.schematic() || !analysis.scene().schematic())
                    .map(Shapes::point)
                    .orElse(null);
            return new Search(
                    at == null ? tr("Point {0} has no position yet", id.get()) : tr("Point {0}", id.get()),
                    at,
                    Selection.ofPoints(List.of(id.get())));
        }
        if (scene.schematic()) {
            throw new DataException(Message.message("'{0}' is no point, and a schematic has no coordinates.", text));
        }
        // 38 41 is a sheet as well as a pair of degrees; a comma or a decimal point settles it.
        boolean pairFirst =
                text.matches(".*[,;°].*|.*\\.\\d+ .*") || LETTERED.matcher(text).matches();
        return (pairFirst
                        ? coordinates(text, scene).or(() -> sheet(text, scene, stack, job))
                        : sheet(text, scene, stack, job).or(() -> coordinates(text, scene)))
                .or(() -> town(text, scene))
                .orElseThrow(() -> new DataException(Message.message(
                        "'{0}' is no point, no town, no pair of coordinates EAST,NORTH, and no sheet{1}",
                        text,
                        scene.crs() == null ? " " + tr("that can be placed without a coordinate system.") : ".")));
    }

    /** Where several series fit: the one that is drawn, else the sheet nearest to the network. */
    private static Optional<Search> sheet(String label, MapScene scene, LayerStack stack, Job job) {
        if (scene.crs() == null && !scene.focus().isNull()) {
            return Optional.empty();
        }
        record Found(Sheet sheet, Crs crs, Geometry frame, List<String> warnings) {}
        List<Found> fitting = new ArrayList<>();
        for (SheetSeries usual : SheetSeries.all()) {
            SheetSeries series = scene.grid()
                    .map(SheetOverlay::series)
                    .filter(drawn -> drawn.id().equals(usual.id()))
                    .orElse(usual);
            try {
                Job own = job.part();
                Sheet sheet = new SheetLabel(label, null, false).in(series, own);
                Crs crs = scene.crs() != null ? scene.crs() : SeriesSystems.overviewOf(series);
                fitting.add(new Found(
                        sheet,
                        crs,
                        Shapes.polygon(SheetFrames.outline(sheet, new SeriesSystems(series, own), crs)),
                        own.warnings()));
            } catch (IllegalArgumentException | DataException notOfThisSeries) {
                // The next may fit.
            }
        }
        return fitting.stream()
                .min(Comparator.comparing((Found found) -> stack.entries().stream()
                                .noneMatch(entry -> entry.source() instanceof LayerStack.Source.Sheets drawn
                                        && drawn.series().equals(found.sheet.series())))
                        .thenComparingDouble(found -> scene.focus().isNull()
                                ? 0
                                : found.frame.getEnvelopeInternal().distance(scene.focus())))
                .map(found -> new Search(
                        tr(
                                "{0}: sheet {1}, 1:{2}{3}{4}",
                                SettingNames.choice(SeriesChoice.SERIES, found.sheet.series()),
                                found.sheet.name(),
                                found.sheet.scale(),
                                fitting.size() == 1
                                        ? ". "
                                        : tr(
                                                        "; the label fits {0}.",
                                                        fitting.stream()
                                                                .map(other -> SettingNames.choice(
                                                                        SeriesChoice.SERIES, other.sheet.series()))
                                                                .toList())
                                                + " ",
                                String.join(" ", found.warnings)),
                        found.frame,
                        Selection.NONE,
                        scene.crs() == null ? found.crs : null));
    }

    /** The largest of its name, but first of those that the map's system is meant for. Its circle is about its size. */
    private static Optional<Search> town(String name, MapScene scene) {
        Crs own = scene.crs();
        List<Town> towns = own == null && !scene.focus().isNull() ? List.of() : Town.named(name);
        Predicate<Town> near =
                town -> own == null || own.covers(own.projection().toGrid(town.at()));
        return towns.stream()
                .min(Comparator.comparing(town -> !near.test(town)))
                .map(town -> {
                    if (!near.test(town)) {
                        throw new DataException(Message.message(
                                "{0} ({1}) lies outside the map's coordinate system.", town.name(), town.country()));
                    }
                    Crs crs = own != null ? own : systemAt(town.at());
                    Position at = crs.projection().toGrid(town.at());
                    double radius = at.distanceTo(crs.projection()
                            .toGrid(town.at()
                                    .plus(new Position(
                                            TOWN_DEGREES * Math.sqrt(Math.max(5000, town.population())), 0))));
                    return new Search(
                            town.name() + " (" + town.country() + ")"
                                    + (towns.size() == 1
                                            ? ""
                                            : ". "
                                                    + tr(
                                                            "There are {0} of that name, in {1}; a country's"
                                                                    + " code can follow a comma.",
                                                            towns.size(),
                                                            towns.stream()
                                                                    .map(Town::country)
                                                                    .distinct()
                                                                    .toList())),
                            Shapes.point(at).buffer(radius).getBoundary(),
                            Selection.NONE,
                            own == null ? crs : null);
                });
    }

    private static Optional<Search> coordinates(String text, MapScene scene) {
        Matcher lettered = LETTERED.matcher(text);
        boolean named = lettered.matches() && !lettered.group(1).equalsIgnoreCase(lettered.group(3));
        List<String> words = named ? List.of(lettered.group(2), lettered.group(4)) : words(text);
        if (words.size() != 2
                || !words.stream()
                        .allMatch(word ->
                                Dms.matches(word) || Decimals.parse(word).isPresent())) {
            return Optional.empty();
        }
        double[] numbers = words.stream()
                .mapToDouble(word -> Dms.matches(word) ? Dms.parse(word) : Decimals.require(word))
                .toArray();
        Position pair = named && lettered.group(1).equalsIgnoreCase("N")
                ? new Position(numbers[0], numbers[1])
                : new Position(numbers[1], numbers[0]);
        if (scene.crs() == null
                && scene.focus().isNull()
                && Math.abs(pair.north()) <= 180
                && Math.abs(pair.east()) <= 180) {
            boolean swap = !named && POLAND.contains(pair.north(), pair.east());
            Crs system = systemAt(swap ? pair.swapped() : pair);
            Search found = placed(pair, swap, scene.in(system));
            return Optional.of(new Search(
                    tr("{0}. The map now has the system {1}.", found.message, system.label()),
                    found.shape,
                    Selection.NONE,
                    system));
        }
        return Optional.of(placed(pair, !named, scene));
    }

    /** The zone of PL-2000 in Poland, and elsewhere that of UTM. */
    private static Crs systemAt(Position degrees) {
        if (Math.abs(degrees.north()) > 84) {
            throw new DataException(
                    Message.message("That is no longitude and latitude that a map can start from. Choose"
                            + " its system first, in Network → Coordinate system."));
        }
        return Crs.epsg(
                POLAND.contains(degrees.east(), degrees.north())
                        ? 2171 + (int) Math.round(degrees.east() / 3)
                        : (degrees.north() < 0 ? 32_701 : 32_601) + Math.min(59, (int) ((degrees.east() + 180) / 6)));
    }

    /** A comma between digits is a decimal one only if something else parts the two numbers. */
    private static List<String> words(String text) {
        return List.of(text.split(
                text.contains(";")
                        ? "\\s*;\\s*"
                        : text.contains(",") && !text.matches("\\S+,\\d+\\s+\\S+") ? "\\s*,\\s*" : "\\s+",
                -1));
    }

    private static Search placed(Position pair, boolean maySwap, MapScene scene) {
        Crs crs = scene.crs();
        boolean degrees = crs != null && Math.abs(pair.north()) <= 180 && Math.abs(pair.east()) <= 180;
        UnaryOperator<Position> onMap =
                given -> degrees ? requireNonNull(crs).projection().toGrid(given) : given;
        boolean swap =
                maySwap && !isPlausible(onMap.apply(pair), scene) && isPlausible(onMap.apply(pair.swapped()), scene);
        Position taken = swap ? pair.swapped() : pair;
        if (!Double.isFinite(onMap.apply(taken).length())) {
            throw new DataException(
                    Message.message("That lies outside the map's coordinate system. Pairs are EAST,NORTH or LON,LAT."));
        }
        return new Search(
                (degrees
                                ? tr(
                                        "Latitude {0}, longitude {1}, on the map's own datum",
                                        Decimals.shortest(taken.north()), Decimals.shortest(taken.east()))
                                : tr(
                                        "North {0}, east {1}",
                                        Decimals.shortest(taken.north()), Decimals.shortest(taken.east())))
                        + (swap ? " " + tr("(read north first, since east first lies far away)") : ""),
                Shapes.point(onMap.apply(taken)),
                Selection.NONE);
    }

    private static boolean isPlausible(Position at, MapScene scene) {
        if (!Double.isFinite(at.length())) {
            return false;
        }
        return scene.crs() != null
                ? scene.crs().covers(at)
                : scene.focus().isNull()
                        || scene.focus().distance(new Envelope(Shapes.point(at).getCoordinate()))
                                <= NEARBY * scene.focus().getDiameter();
    }
}
