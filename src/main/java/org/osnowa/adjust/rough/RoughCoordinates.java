package org.osnowa.adjust.rough;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.Surface;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Axis;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** Gives a rough position and height to every point that needs one, as far as the observations allow. */
public final class RoughCoordinates {
    /** A point that fits the observations equally well in two places. */
    public record Ambiguity(int point, Position first, Position second) {}

    private static final double BETWEEN_PARTS_METRES = 1000;

    private final Model model;
    private final Frame grid;
    private final Growth growth;
    private final Job job;

    private RoughCoordinates(Model model, Estimate estimate, Surface surface, Job job) {
        this.model = model;
        this.job = job;
        grid = new Frame(new Sightings(FlatNetwork.of(model, estimate, surface)), estimate, Frame.Kind.GRID);
        growth = new Growth(grid, (from, to) -> true, job);
    }

    /** Completes the estimate. Of the points that stay unplaced, returns the ones with two positions. */
    public static List<Ambiguity> complete(Model model, Estimate estimate, Surface surface, Job job) {
        RoughGeocentric gnss = surface instanceof Surface.Curved curved && model.hasGnss()
                ? new RoughGeocentric(model, estimate, curved)
                : null;
        Runnable carry = () -> {
            do {
                RoughHeights.complete(model, estimate);
            } while (gnss != null && gnss.spread());
        };
        if (gnss != null) {
            placeObserved(model, estimate);
        }
        carry.run();
        if (model.hasDatumPoints(Axis.HEIGHT)) {
            startHeights(model, estimate, job);
            carry.run();
        }
        if (model.allPoints().noneMatch(point -> lacksPosition(model, estimate, point))) {
            return List.of();
        }
        job.stage(tr("Computing rough coordinates"));
        placeObserved(model, estimate);
        RoughCoordinates rough = new RoughCoordinates(model, estimate, surface, job);
        model.allPoints().filter(point -> lacksPosition(model, estimate, point)).forEach(rough.growth::consider);
        rough.placeAll();
        carry.run();
        return rough.ambiguities();
    }

    public static boolean lacksPosition(Model model, Estimate estimate, int point) {
        return model.uses(point, Axis.NORTH) > 0 && !estimate.isPlaced(point);
    }

    public static boolean lacksHeight(Model model, Estimate estimate, int point) {
        return RoughHeights.lacksHeight(model, estimate, point);
    }

    private static void startHeights(Model model, Estimate estimate, Job job) {
        for (List<Integer> part : model.parts(Quantity::usesHeight)) {
            if (model.hasDatumPoints(part, Axis.HEIGHT)
                    && part.stream().allMatch(point -> Double.isNaN(estimate.height(point)))) {
                estimate.setHeight(part.get(0), 0);
                job.warn(message(
                        "No height is given, so heights count from about 0 at point {0}.",
                        points(model.point(part.get(0)).id())));
            }
        }
    }

    private static void placeObserved(Model model, Estimate estimate) {
        Partners partners = new Partners(model);
        for (int i : model.allObservations()
                .filter(any -> model.target(any) == Model.NONE && !estimate.isPlaced(model.station(any)))
                .toArray()) {
            Observation north = model.observation(i);
            partners.of(north, ObservationType.COORDINATE, Axis.EAST)
                    .filter(east -> north.quantity().axis() == Axis.NORTH)
                    .ifPresent(east -> estimate.place(
                            model.station(i), new Position(north.value(), east.value()).minus(estimate.centre())));
        }
    }

    private void placeAll() {
        growth.run();
        int before = -1;
        while (grid.size() > before
                && model.allPoints().anyMatch(point -> lacksPosition(model, grid.estimate(), point))) {
            before = grid.size();
            if (!new LocalFrames(grid, growth, Frame.Kind.LOCAL, job).placeAny()
                    && !new LocalFrames(grid, growth, Frame.Kind.LOCAL_UNSCALED, job).placeAny()) {
                growth.runFinely();
            }
            if (grid.size() == before && model.hasDatumPoints(Axis.NORTH)) {
                for (List<Integer> part : model.parts(Quantity::usesPlane)) {
                    if (grid.size() == before && model.hasDatumPoints(part, Axis.NORTH)) {
                        chooseFreely(part);
                    }
                }
            }
        }
    }

    /** Beside the parts that are placed, so that they do not overlap on the map; the first lies at 0, 0. */
    private Position freeOrigin() {
        DoubleSummaryStatistics easts = grid.placedPoints()
                .mapToDouble(point -> grid.position(point).east())
                .summaryStatistics();
        return new Position(
                -grid.estimate().centre().north(),
                easts.getCount() == 0
                        ? -grid.estimate().centre().east()
                        : 2 * easts.getMax() - easts.getMin() + BETWEEN_PARTS_METRES);
    }

    /** A free part with fewer than two coordinates may lie anywhere, with its first line to the north. */
    private void chooseFreely(List<Integer> part) {
        int[] placed = part.stream()
                .mapToInt(any -> any)
                .filter(grid.estimate()::isPlaced)
                .toArray();
        Optional<Ambiguity> twofold =
                ambiguities().stream().filter(any -> part.contains(any.point)).findFirst();
        Sightings sightings = grid.sightings();
        int first = placed.length > 0
                ? placed[0]
                : part.stream()
                        .max(Comparator.comparingInt(
                                point -> sightings.lengthsAt(point).size() * 2
                                        + Math.min(1, sightings.graph().degree(point))))
                        .orElseThrow();
        if (placed.length == 0) {
            growth.place(first, freeOrigin());
        } else if (placed.length == 1 && sightings.graph().degree(first) > 0) {
            Sightings.Length line = sightings.lengthsAt(first).stream()
                    .findFirst()
                    .orElse(new Sightings.Length(sightings.graph().neighbour(first, 0), 1000, 1));
            growth.place(line.to(), grid.position(first).plus(new Position(line.metres(), 0)));
        } else if (placed.length == 2
                && twofold.isPresent()
                && part.stream()
                                .filter(point -> model.point(point).position() != null)
                                .count()
                        < 2) {
            growth.place(
                    twofold.get().point,
                    twofold.get().first.minus(grid.estimate().centre()));
            job.warn(message("Distances alone do not tell the network from its mirror image;"
                    + " give rough coordinates for three points to choose."));
        } else {
            return;
        }
        job.warn(message("Fewer than two points have coordinates, so the free network is laid down in a local frame."));
        growth.run();
    }

    private List<Ambiguity> ambiguities() {
        List<Ambiguity> ambiguities = new ArrayList<>();
        for (int point : growth.twofold()) {
            Fix fix = Fix.of(grid.loci(point), Tolerance.COARSE);
            if (fix != null && fix.rival() != null) {
                ambiguities.add(new Ambiguity(
                        point,
                        grid.estimate().toGrid(fix.position()),
                        grid.estimate().toGrid(fix.rival())));
            }
        }
        return ambiguities;
    }
}
