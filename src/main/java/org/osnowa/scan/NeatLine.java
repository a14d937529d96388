package org.osnowa.scan;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.raster.Patch;
import org.osnowa.scan.SideLines.Line;

/**
 * Finds the corners of a sheet's neat line, the frame that the map itself ends at. Of all the long lines near each
 * side,
 * it takes the four that have blank paper outside and map inside, the outer frames at one distance all round, and no
 * further frame within. The sheet's proportions count for little here, so that they can test the outcome.
 */
public final class NeatLine {
    private static final int SMALL_SIDE = 1100;

    /** An outer frame lies between so many millimetres from the neat line, and at the same all round within so many. */
    private static final double NEAREST = 1.5;

    private static final double FARTHEST = 18;
    private static final double EVEN = 0.8;
    private static final double FINEST_GRID = 8;

    /** A second frame that scores within this of the best makes the best a guess. */
    private static final double MARGIN = 0.6;

    private record Frame(List<Line> sides, List<Position> corners, double score, boolean credible) {}

    private final Scan scan;
    private final SheetOnPaper sheet;
    private final int block;
    private final Position size;
    private final double roughMillimetre;
    private final List<List<Line>> lines;
    private final Set<Line> ofTheGrid;
    private final Set<Line> startsTheGrid;

    private NeatLine(Scan scan, SheetOnPaper sheet, Job job) {
        this.scan = scan;
        this.sheet = sheet;
        block = (int) Math.max(
                1, Math.round(Math.sqrt((double) scan.width() * scan.height()) / SMALL_SIDE / sheet.relativeSize()));
        BufferedImage small = scan.reduced(block, job);
        size = new Position(small.getHeight(), small.getWidth());
        roughMillimetre = 0.88 * Math.min(size.east() / sheet.side(0), size.north() / sheet.side(1));
        lines = Side.ALL.stream()
                .map(side -> new SideLines(small, side, bend(side)).lines(roughMillimetre))
                .toList();
        ofTheGrid = inSeries(1);
        startsTheGrid = inSeries(-1);
    }

    private Set<Line> inSeries(int way) {
        return lines.stream()
                .flatMap(side -> side.stream().filter(line -> isOneOfASeries(line, side, way)))
                .collect(Collectors.toSet());
    }

    /** A line of the grid has another outside it, for 1, or inside, for −1; and a third at the same spacing. */
    private boolean isOneOfASeries(Line line, List<Line> side, int way) {
        double[] distances =
                side.stream().mapToDouble(other -> way * line.within(other)).toArray();
        return Arrays.stream(distances)
                .filter(spacing -> spacing > FINEST_GRID * roughMillimetre)
                .anyMatch(spacing -> Arrays.stream(distances)
                        .anyMatch(third -> Math.abs(third + spacing) < 1.5 || Math.abs(third - 2 * spacing) < 1.5));
    }

    /**
     * North-west, north-east, south-east, south-west, with the row as north; else a {@link DataException} says why not.
     */
    public static List<Position> find(Scan scan, SheetOnPaper sheet, Job job) {
        if (Math.min(scan.width(), scan.height()) < 100) {
            throw notFound(scan);
        }
        job.stage(tr("Looking for the frame of {0}", scan.file().getFileName()));
        return new NeatLine(scan, sheet, job).corners(job);
    }

    private static DataException notFound(Scan scan) {
        return new DataException(message("The neat line is not found in {0}; give its {--corners}.", scan.file()));
    }

    private List<Position> corners(Job job) {
        List<Frame> frames = lines.get(0).stream()
                .flatMap(top -> lines.get(1).stream()
                        .flatMap(right -> lines.get(2).stream()
                                .flatMap(bottom -> lines.get(3).stream()
                                        .flatMap(left -> judged(List.of(top, right, bottom, left)).stream()))))
                .sorted(Comparator.comparingDouble(frame -> -frame.score))
                .toList();
        if (frames.isEmpty() || !frames.get(0).credible) {
            throw notFound(scan);
        }
        Frame best = frames.get(0);
        if (frames.stream()
                .anyMatch(other -> other.score > best.score - MARGIN
                        && IntStream.range(0, 4)
                                .anyMatch(k -> other.corners.get(k).distanceTo(best.corners.get(k)) > 2))) {
            throw new DataException(
                    message("Several frames in {0} could be its neat line; give its {--corners}.", scan.file()));
        }
        return IntStream.range(0, 4).mapToObj(k -> refined(best, k, job)).toList();
    }

    /** Of the side's curve, in the small copy's pixels. */
    private double bend(Side side) {
        return 4
                * sheet.bulge(Side.ALL.indexOf(side))
                / Math.pow(sheet.side(Side.ALL.indexOf(side)), 2)
                / roughMillimetre;
    }

    private Position on(int side, Line line, double along) {
        Side which = Side.ALL.get(side);
        return which.place(along, line.inward() + line.slope() * along + bend(which) * along * along, size);
    }

    /** Where a side meets the one before it. A curved one is taken by its tangent there. */
    private Position corner(int side, List<Line> sides) {
        int before = (side + 3) % 4;
        double start = -0.43 * Side.ALL.get(side).length(size);
        double end = 0.43 * Side.ALL.get(before).length(size);
        return crossing(
                on(side, sides.get(side), start),
                on(side, sides.get(side), start + 1),
                on(before, sides.get(before), end),
                on(before, sides.get(before), end + 1));
    }

    private static Position crossing(Position first, Position onward, Position second, Position further) {
        Position along = onward.minus(first);
        Position across = further.minus(second);
        return first.plus(along.times(second.minus(first).cross(across) / along.cross(across)));
    }

    private Optional<Frame> judged(List<Line> sides) {
        List<Position> corners =
                IntStream.range(0, 4).mapToObj(k -> corner(k, sides)).toList();
        SheetOnPaper.Misfit misfit = sheet.misfit(corners);
        if (misfit.stretch() > 0.08 || misfit.worstResidual() > 0.008 * sheet.side(0)) {
            return Optional.empty();
        }
        double millimetre = misfit.pixelsPerMillimetre();
        List<Integer> outside = framesAround(sides, millimetre, 1);
        int framed = outside.stream().max(Integer::compare).orElse(0);
        double drawn = IntStream.range(0, 4)
                .mapToDouble(k ->
                        sides.get(k).support() + 1.5 * sides.get(k).step() - (ofTheGrid.contains(sides.get(k)) ? 1 : 0))
                .sum();
        double score = drawn
                + outside.stream()
                        .mapToDouble(count -> count == 4 ? 1.5 : count == 3 ? 0.4 : 0)
                        .sum()
                - (framesAround(sides, millimetre, -1).contains(4) ? 4 : 0)
                - 20 * misfit.stretch()
                - 1.2 * misfit.worstResidual();
        boolean credible = framed == 4
                || IntStream.range(0, 4)
                        .allMatch(k ->
                                sides.get(k).step() > 0.2 || lines.get(k).get(0).equals(sides.get(k)))
                || (framed == 3
                        && sides.stream().filter(line -> line.step() > 0.2).count() >= 3);
        return Optional.of(new Frame(sides, corners, score, credible));
    }

    /**
     * For each distance at which other lines run, on how many sides they do: outside for 1, and inside for −1. Inside,
     * the grid does not count, and the distances may differ more, since the frame that is judged may be a mixture.
     */
    private List<Integer> framesAround(List<Line> sides, double millimetre, int way) {
        List<List<Double>> left = IntStream.range(0, 4)
                .<List<Double>>mapToObj(k -> lines.get(k).stream()
                        .filter(other -> way > 0 || !startsTheGrid.contains(other))
                        .map(other -> way * sides.get(k).within(other) / millimetre)
                        .filter(distance -> distance >= NEAREST && distance <= FARTHEST)
                        .sorted()
                        .collect(Collectors.toCollection(ArrayList::new)))
                .toList();
        double even = (way > 0 ? 1 : 2) * Math.max(EVEN, 2.1 / millimetre);
        List<Integer> counts = new ArrayList<>();
        for (double least : left.stream().flatMap(List::stream).sorted().toList()) {
            Predicate<Double> alike = distance -> distance >= least && distance <= least + even;
            int count = (int)
                    left.stream().filter(side -> side.stream().anyMatch(alike)).count();
            if (count > 2) {
                counts.add(count);
            }
            // Each line belongs to one frame.
            left.stream()
                    .filter(any -> count == 4)
                    .forEach(side -> side.stream().filter(alike).findFirst().ifPresent(side::remove));
        }
        return counts.stream().sorted(Comparator.reverseOrder()).limit(3).toList();
    }

    /**
     * In the scan's own pixels, from the two sides' last stretches; those are the neat line even where the corner is
     * torn.
     */
    private Position refined(Frame frame, int corner, Job job) {
        Position rough = frame.corners.get(corner).times(block);
        double millimetre = block * sheet.misfit(frame.corners).pixelsPerMillimetre();
        List<Position> ahead =
                traced(rough, frame.corners.get((corner + 1) % 4).times(block), corner, 1, millimetre, job);
        List<Position> behind =
                traced(rough, frame.corners.get((corner + 3) % 4).times(block), (corner + 3) % 4, -1, millimetre, job);
        return crossing(ahead.get(0), ahead.get(1), behind.get(0), behind.get(1));
    }

    /** Two points of the straight line that is darkest, or else where the colour begins, near a stretch of a side. */
    private List<Position> traced(Position from, Position towards, int side, int way, double millimetre, Job job) {
        double whole = from.distanceTo(towards);
        Position along = towards.minus(from).times(1 / whole);
        Position inward = along.right().times(-way);
        double bulge = sheet.bulge(side) * millimetre;
        Position end = from.plus(along.times(0.15 * whole)).minus(inward.times(4 * bulge * 0.15 * 0.85));
        double reach = Math.max(3, Math.max(2.0 * block, millimetre));
        Envelope window = Reprojection.bounds(Stream.of(from, end));
        window.expandBy(2 * reach + 2);
        Optional<Patch> patch = scan.patch(window, 1, true, job);
        List<Position> found = new ArrayList<>();
        int pieces = 12;
        for (int piece = 0; piece < pieces && patch.isPresent(); piece++) {
            Position start = from.plus(end.minus(from).times((double) piece / pieces));
            double share = (piece + 0.5) / pieces;
            Profile.of(patch.get(), start, end.minus(from).times(1.0 / pieces), inward, (int) reach)
                    .line(Math.max(2, (int) Math.round(0.4 * millimetre)))
                    .ifPresent(offset -> found.add(new Position(offset, share)));
        }
        DoubleUnaryOperator offset = straight(found, Math.max(0.7, 0.15 * millimetre));
        return List.of(
                from.plus(inward.times(offset.applyAsDouble(0))), end.plus(inward.times(offset.applyAsDouble(1))));
    }

    /** The line through most of the offsets, which are their norths; none where too few agree. */
    private static DoubleUnaryOperator straight(List<Position> offsets, double tolerance) {
        List<Position> agreeing = offsets.stream()
                .flatMap(first -> offsets.stream()
                        .filter(second -> second.east() > first.east() + 0.3)
                        .map(second -> offsets.stream()
                                .filter(one -> Math.abs(one.minus(first).cross(second.minus(first))
                                                / (second.east() - first.east()))
                                        < tolerance)
                                .toList()))
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        SimpleRegression line = new SimpleRegression();
        agreeing.forEach(one -> line.addData(one.east(), one.north()));
        return agreeing.size() < 6 ? any -> 0 : line::predict;
    }
}
