package org.osnowa.adjust.rough;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.adjust.rough.Sightings.Bundle;
import org.osnowa.adjust.rough.Sightings.Reading;
import org.osnowa.cogo.Similarity;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;

/** The observations that tie a local frame to the grid, as misfits that depend on how the frame is laid down. */
final class FrameTies {
    /** A misfit, given where the points lie. */
    private record Tie(ToDoubleFunction<IntFunction<Position>> misfit, double sd) {}

    private final Frame local;
    private final Frame grid;
    private final List<Tie> ties = new ArrayList<>();
    private final Set<Integer> anchors = new LinkedHashSet<>();

    FrameTies(Frame local, Frame grid) {
        this.local = local;
        this.grid = grid;
        Sightings sightings = local.sightings();
        Set<Integer> bundles = new LinkedHashSet<>();
        boolean scaleTied = false;
        for (int point : local.placedPoints().filter(this::moves).toArray()) {
            sightings.bundlesAt(point).forEach(bundle -> bundles.add(bundle.index()));
            sightings.readingsTo(point).forEach(reading -> bundles.add(reading.bundle()));
            for (Sightings.Length length : sightings.lengthsAt(point)) {
                // One length within the frame carries its scale as well as all of them would.
                if (grid.has(length.to()) || (moves(length.to()) && !scaleTied)) {
                    scaleTied |= moves(length.to());
                    add(
                            new Tie(
                                    at -> at.apply(point).distanceTo(at.apply(length.to())) / length.metres() - 1,
                                    length.sd() / length.metres()),
                            point,
                            length.to());
                }
            }
        }
        bundles.stream()
                .map(sightings::bundle)
                .filter(bundle -> isKnown(bundle.station()))
                .forEach(this::addAngles);
    }

    int count() {
        return ties.size();
    }

    /** The grid's points that the ties lead to. */
    List<Position> anchors() {
        return anchors.stream().map(grid::position).toList();
    }

    /** In tolerances. */
    double[] misfits(Similarity pose) {
        IntFunction<Position> at = point -> grid.has(point) ? grid.position(point) : pose.apply(local.position(point));
        return ties.stream()
                .mapToDouble(tie -> tie.misfit.applyAsDouble(at) / Tolerance.COARSE.of(tie.sd))
                .toArray();
    }

    private void addAngles(Bundle bundle) {
        int station = bundle.station();
        List<Reading> known = bundle.readings().stream()
                .filter(reading -> isKnown(reading.target()))
                .toList();
        for (int i = 0; i < known.size(); i++) {
            Reading to = known.get(i);
            ToDoubleFunction<IntFunction<Position>> zero =
                    at -> at.apply(station).azimuthTo(at.apply(to.target())) - to.value();
            if (bundle.absolute()) {
                add(new Tie(at -> Angles.signed(zero.applyAsDouble(at)), to.sd()), station, to.target());
            } else if (i > 0
                    && IntStream.of(station, to.target(), known.get(i - 1).target())
                            .anyMatch(grid::has)) {
                Reading from = known.get(i - 1);
                add(
                        new Tie(
                                at -> Angles.signed(zero.applyAsDouble(at)
                                        - at.apply(station).azimuthTo(at.apply(from.target()))
                                        + from.value()),
                                to.sd()),
                        station,
                        from.target(),
                        to.target());
            }
        }
    }

    private void add(Tie tie, int... points) {
        if (Arrays.stream(points).anyMatch(this::moves)) {
            ties.add(tie);
            Arrays.stream(points).filter(grid::has).forEach(anchors::add);
        }
    }

    private boolean moves(int point) {
        return local.has(point) && !grid.has(point);
    }

    private boolean isKnown(int point) {
        return local.has(point) || grid.has(point);
    }
}
