package org.osnowa.adjust.rough;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.rough.Sightings.Bundle;
import org.osnowa.adjust.rough.Sightings.Reading;
import org.osnowa.core.IntList;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;

/**
 * The points placed so far in one coordinate frame, and the orientations of their bundles. Placing can be undone, so
 * that a position can be tried out.
 *
 * <p>A bundle takes its orientation from a bundle that sights back wherever it can, as a traverse carries its azimuth.
 * Orienting on rough coordinates instead would feed their errors back and make them grow exponentially.
 */
final class Frame {
    /** Which observations hold in a frame: azimuths need its north, distances its scale. */
    enum Kind {
        GRID,
        LOCAL,
        LOCAL_UNSCALED
    }

    /** A moment to come back to. */
    record Mark(int points, int bundles) {}

    private final Sightings sightings;
    private final Estimate estimate;
    private final Kind kind;
    private final double[] zero;
    private final IntList placed = new IntList();
    private final IntList oriented = new IntList();

    /** Starts with the points that the estimate has placed. */
    Frame(Sightings sightings, Estimate estimate, Kind kind) {
        this.sightings = sightings;
        this.estimate = estimate;
        this.kind = kind;
        zero = new double[sightings.bundleCount()];
        Arrays.setAll(
                zero, bundle -> kind == Kind.GRID && sightings.bundle(bundle).absolute() ? 0 : Double.NaN);
        IntStream.range(0, sightings.model().pointCount())
                .filter(estimate::isPlaced)
                .forEach(placed::add);
        placedPoints().forEach(point -> sightings.bundlesAt(point).forEach(bundle -> orient(bundle, other -> {})));
    }

    Sightings sightings() {
        return sightings;
    }

    Estimate estimate() {
        return estimate;
    }

    Kind kind() {
        return kind;
    }

    boolean has(int point) {
        return estimate.isPlaced(point);
    }

    Position position(int point) {
        return estimate.position(point);
    }

    int size() {
        return placed.size();
    }

    IntStream placedPoints() {
        return Arrays.stream(placed.toArray());
    }

    /** Whether a point's coordinates are final, rather than rough. */
    boolean isControl(int point) {
        return kind == Kind.GRID && sightings.model().isFixed(point);
    }

    /** Places a point, and reports the unplaced points that may have gained a locus by it. */
    void place(int point, Position position, IntConsumer affected) {
        estimate.place(point, position);
        placed.add(point);
        sightings.bundlesAt(point).forEach(bundle -> orient(bundle, affected));
        for (Reading reading : sightings.readingsTo(point)) {
            if (has(reading.station())) {
                orient(sightings.bundle(reading.bundle()), affected);
            }
        }
        for (int k = 0; k < sightings.graph().degree(point); k++) {
            if (!has(sightings.graph().neighbour(point, k))) {
                affected.accept(sightings.graph().neighbour(point, k));
            }
        }
    }

    Mark mark() {
        return new Mark(placed.size(), oriented.size());
    }

    void undo(Mark mark) {
        while (placed.size() > mark.points) {
            estimate.remove(placed.removeLast());
        }
        while (oriented.size() > mark.bundles) {
            zero[oriented.removeLast()] = Double.NaN;
        }
    }

    /** After the points have been adjusted together, their coordinates are the better guide to orientation. */
    void reorientByCoordinates() {
        for (int i = 0; i < oriented.size(); i++) {
            Bundle bundle = sightings.bundle(oriented.get(i));
            double[] zeros = zerosByCoordinates(bundle, this::has);
            if (zeros.length > 0) {
                zero[bundle.index()] = Angles.median(zeros);
            }
        }
    }

    List<Locus> loci(int point) {
        List<Locus> loci = new ArrayList<>();
        IntList sightedFrom = new IntList();
        for (Reading reading : sightings.readingsTo(point)) {
            if (has(reading.station()) && isOriented(reading.bundle())) {
                loci.add(new Locus.Ray(position(reading.station()), azimuth(reading), reading.sd()));
                sightedFrom.add(reading.station());
            }
        }
        for (Sightings.Length length : sightings.lengthsAt(point)) {
            if (kind != Kind.LOCAL_UNSCALED && has(length.to())) {
                loci.add(new Locus.Ring(position(length.to()), length.metres(), length.sd() / length.metres()));
            }
        }
        sightings.tapedAt(point).forEach(observation -> addTapedLocus(observation, point, loci));
        int[] sighting = sightedFrom.toArray();
        Arrays.sort(sighting);
        sightings.bundlesAt(point).forEach(bundle -> addOwnLoci(bundle, sighting, loci));
        return loci;
    }

    /**
     * A chainage or an offset puts its target on a line; an offset of 0 puts any of its points on that of the others.
     */
    private void addTapedLocus(int observation, int point, List<Locus> loci) {
        Model model = sightings.model();
        Observation taped = model.observation(observation);
        boolean isOffset = taped.quantity().type() == ObservationType.OFFSET;
        int[] others = Arrays.stream(model.points(observation))
                .filter(other -> other != point && has(other))
                .toArray();
        if (others.length == 2
                && ((isOffset && taped.value() == 0)
                        || (point == model.target(observation) && kind != Kind.LOCAL_UNSCALED))) {
            Position line = position(others[1]).minus(position(others[0]));
            Position along = line.times(1 / line.length());
            loci.add(new Locus.Straight(
                    position(others[0]),
                    isOffset ? along.right() : along,
                    taped.value(),
                    line.length(),
                    taped.sd() / line.length()));
        }
    }

    /** An oriented bundle gives rays back from its targets; any other, the arcs between them. */
    private void addOwnLoci(Bundle bundle, int[] sightedFrom, List<Locus> loci) {
        List<Reading> known = bundle.readings().stream()
                .filter(reading -> has(reading.target()))
                .toList();
        double own = bundle.absolute() ? zero[bundle.index()] : medianOrNaN(zerosByLines(bundle));
        for (int i = 0; i < known.size(); i++) {
            Reading reading = known.get(i);
            if (!Double.isNaN(own)) {
                if (Arrays.binarySearch(sightedFrom, reading.target()) < 0) {
                    loci.add(new Locus.Ray(position(reading.target()), own + reading.value() + Math.PI, reading.sd()));
                }
            } else if (i > 0) {
                Reading last = known.get(i - 1);
                loci.add(new Locus.Arc(
                        position(last.target()),
                        position(reading.target()),
                        reading.value() - last.value(),
                        Math.hypot(last.sd(), reading.sd())));
            }
        }
    }

    private void orient(Bundle bundle, IntConsumer affected) {
        if (isOriented(bundle.index())) {
            return;
        }
        double[] zeros = isControl(bundle.station()) ? zerosByCoordinates(bundle, this::isControl) : new double[0];
        zeros = zeros.length > 0 ? zeros : zerosByLines(bundle);
        zeros = zeros.length > 0 ? zeros : zerosByCoordinates(bundle, this::has);
        if (zeros.length > 0) {
            zero[bundle.index()] = Angles.median(zeros);
            oriented.add(bundle.index());
            bundle.readings().stream()
                    .mapToInt(Reading::target)
                    .filter(target -> !has(target))
                    .forEach(affected);
        }
    }

    private double[] zerosByCoordinates(Bundle bundle, IntPredicate usable) {
        return bundle.readings().stream()
                .filter(reading -> usable.test(reading.target()))
                .mapToDouble(
                        reading -> position(bundle.station()).azimuthTo(position(reading.target())) - reading.value())
                .toArray();
    }

    /** From the lines whose azimuth another bundle, at either end, already gives. */
    private double[] zerosByLines(Bundle bundle) {
        DoubleStream.Builder zeros = DoubleStream.builder();
        for (Reading reading : bundle.readings()) {
            for (Reading back : sightings.readings(reading.target(), reading.station())) {
                if (isOriented(back.bundle())) {
                    zeros.add(azimuth(back) + Math.PI - reading.value());
                }
            }
            if (sightings.bundlesAt(bundle.station()).size() > 1) {
                sightings.readings(reading.station(), reading.target()).stream()
                        .filter(twin -> isOriented(twin.bundle()))
                        .forEach(twin -> zeros.add(azimuth(twin) - reading.value()));
            }
        }
        return zeros.build().toArray();
    }

    private boolean isOriented(int bundle) {
        return !Double.isNaN(zero[bundle]);
    }

    private double azimuth(Reading reading) {
        return zero[reading.bundle()] + reading.value();
    }

    private static double medianOrNaN(double[] zeros) {
        return zeros.length == 0 ? Double.NaN : Angles.median(zeros);
    }
}
