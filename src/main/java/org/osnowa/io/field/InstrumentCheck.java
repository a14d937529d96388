package org.osnowa.io.field;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Account;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.io.field.Placement.Pair;

/**
 * Computes the coordinates, heights and horizontal distances that an instrument stored, again from Osnowa's reading of
 * its sights. The circle's orientation is fitted to each setup, and so is a station that the file does not place. The
 * instrument may have applied a grid's scale, and the Earth's curvature with refraction.
 */
final class InstrumentCheck {
    /** Stored numbers and their station's are each rounded to a millimetre or less. */
    private static final double ROUNDING_METRES = 0.003;

    /** Angles are rounded to some seconds, and the mean of two faces may have been used. */
    private static final double ROUNDING_RADIANS = 5e-5;

    /** No grid in use, with the height above the sea, changes lengths by more. */
    private static final double LARGEST_SCALE = 1.2e-3;

    /** With fewer sights, a scale cannot be told from a wrong length. */
    private static final int SIGHTS_FOR_A_SCALE = 3;

    /** (1 − k) / 2R, with k = 0.13. */
    private static final double CURVATURE = 0.87 / (2 * 6_371_000);

    private static final int SIGHTS_OF_A_RUN = 3;
    private static final int TRIED_SIGHTS = 8;
    private static final int NAMED_SIGHTS = 5;

    /** The sights under one orientation of the circle. Its station's coordinates may be missing. */
    record Setup(String station, Coordinates at, List<Shot> shots) {}

    private record Miss(Shot shot, double metres, String what) {}

    private final Path file;
    private final Job job;
    private final Set<Shot> compared = new HashSet<>();
    private final List<Miss> misses = new ArrayList<>();
    private double worst;
    private boolean positions;
    private boolean heights;
    private boolean moved;

    private InstrumentCheck(Path file, Job job) {
        this.file = file;
        this.job = job;
    }

    /** @param axesOpen whether the file leaves it open which coordinate is north */
    static void report(List<Setup> setups, boolean axesOpen, Path file, Job job) {
        InstrumentCheck check = new InstrumentCheck(file, job);
        boolean mirrored = axesOpen && fitting(setups, true) > fitting(setups, false);
        for (Setup setup : setups) {
            check.comparePositions(setup, mirrored);
            check.compareHeights(setup);
            setup.shots.forEach(check::compareLengths);
        }
        check.conclude();
    }

    private static long fitting(List<Setup> setups, boolean mirrored) {
        return setups.stream()
                .mapToLong(setup -> {
                    List<Pair> pairs = pairs(placed(setup), mirrored);
                    return pairs.isEmpty()
                            ? 0
                            : near(bestPlacement(pairs, origin(setup)), pairs).size();
                })
                .sum();
    }

    /** An instrument that knows no coordinates stores zeros. */
    private static List<Shot> placed(Setup setup) {
        return setup.shots.stream()
                .filter(shot -> shot.isPlaced()
                        && shot.stored.hasPosition()
                        && shot.stored.position().length() > 0)
                .toList();
    }

    private static @Nullable Position origin(Setup setup) {
        return setup.at.hasPosition() ? setup.at.position() : null;
    }

    private static List<Pair> pairs(List<Shot> shots, boolean mirrored) {
        return shots.stream()
                .map(shot -> new Pair(
                        Position.polar(mirrored ? -shot.direction : shot.direction, shot.level),
                        shot.stored.position()))
                .toList();
    }

    private void comparePositions(Setup setup, boolean mirrored) {
        List<Shot> shots = placed(setup);
        if (shots.size() < (setup.at.hasPosition() ? 1 : 2)) {
            return;
        }
        positions = true;
        setup.at.usePosition();
        List<Pair> pairs = pairs(shots, mirrored);
        Placement placement = bestPlacement(pairs, origin(setup));
        double unproven = near(placement, pairs).size() < SIGHTS_FOR_A_SCALE ? LARGEST_SCALE : 0;
        List<Integer> run = new ArrayList<>();
        for (int i = 0; i <= shots.size(); i++) {
            if (i < shots.size() && !agrees(shots.get(i), placement.miss(pairs.get(i)), unproven)) {
                run.add(i);
            } else if (!run.isEmpty()) {
                List<Pair> astray = run.stream().map(pairs::get).toList();
                if (!warnIfMoved(shots.get(run.get(0)), astray, placement)) {
                    run.forEach(k ->
                            misses.add(new Miss(shots.get(k), placement.miss(pairs.get(k)), later("in position"))));
                }
                run.clear();
            }
        }
        shots.forEach(shot -> shot.stored.usePosition());
    }

    /** Sights in a row that miss, but fit each other, were taken from another place or with another zero. */
    private boolean warnIfMoved(Shot first, List<Pair> astray, Placement recorded) {
        Placement own = bestPlacement(astray, null);
        if (astray.size() < 2
                || near(own, astray).size() < Math.max(2, 0.8 * astray.size())
                || own.origin().distanceTo(recorded.origin())
                                + Math.abs(Angles.signed(own.turn() - recorded.turn())) * 100
                        < 0.05) {
            return false;
        }
        moved = true;
        job.warn(first.line
                .place()
                .says(message(
                        "from point {0} on, {1} sights fit the instrument's"
                                + " coordinates only if it moved by {2} m and turned by {3}°,"
                                + " though the file records no such setup. They are read as part of the recorded one.",
                        Message.points(first.target),
                        astray.size(),
                        Decimals.fixed(own.origin().distanceTo(recorded.origin()), 3),
                        Decimals.fixed(Math.toDegrees(Math.abs(Angles.signed(own.turn() - recorded.turn()))), 3))));
        return true;
    }

    /** Tries placements from one or two sights each, and refits the one that most sights come near. */
    private static Placement bestPlacement(List<Pair> pairs, @Nullable Position origin) {
        int step = Math.max(1, pairs.size() / TRIED_SIGHTS);
        List<Pair> most = List.of();
        for (int i = 0; i < pairs.size(); i += step) {
            for (int j = i; j < (origin == null ? pairs.size() : i + 1); j += step) {
                List<Pair> fitting = near(Placement.fitted(List.of(pairs.get(i), pairs.get(j)), origin, false), pairs);
                most = fitting.size() > most.size() ? fitting : most;
            }
        }
        if (most.isEmpty()) {
            return Placement.fitted(pairs.subList(0, 1), origin, false);
        }
        Placement rigid = Placement.fitted(most, origin, false);
        Placement scaled = Placement.fitted(most, origin, true);
        boolean needsScale = most.size() >= SIGHTS_FOR_A_SCALE
                && Math.abs(scaled.scale() - 1) < LARGEST_SCALE
                && most.stream().anyMatch(pair -> rigid.miss(pair) > ROUNDING_METRES / 2);
        return needsScale ? scaled : rigid;
    }

    /** Generously, since the placement may come from a short sight and lack its scale. */
    private static List<Pair> near(Placement placement, List<Pair> pairs) {
        return pairs.stream()
                .filter(pair -> placement.miss(pair)
                        < 3 * ROUNDING_METRES + LARGEST_SCALE * pair.from().length())
                .toList();
    }

    private void compareHeights(Setup setup) {
        List<Shot> shots = setup.shots.stream()
                .filter(shot -> Double.isFinite(shot.rise) && shot.stored.height() != null)
                .toList();
        double[] implied = shots.stream()
                .mapToDouble(shot -> Reading.baseOf(shot.stored.height()) - shot.rise)
                .sorted()
                .toArray();
        Reading given = setup.at.height();
        if (shots.size() < (given != null ? 1 : 2)
                || (shots.size() > 1 && shots.stream().allMatch(shot -> Reading.baseOf(shot.stored.height()) == 0))) {
            return;
        }
        double station = given != null ? given.used().base() : implied[implied.length / 2];
        List<Miss> run = new ArrayList<>();
        for (Shot shot : shots) {
            Optional<Miss> miss =
                    missInRise(shot, requireNonNull(shot.stored.height()).used().base() - station);
            if (!run.isEmpty()
                    && (miss.isEmpty() || Math.abs(miss.get().metres - run.get(0).metres) > 2 * ROUNDING_METRES)) {
                endRun(run);
            }
            miss.ifPresent(run::add);
        }
        endRun(run);
    }

    /** Sights in a row that miss by the same height have one cause. */
    private void endRun(List<Miss> run) {
        if (run.size() < SIGHTS_OF_A_RUN) {
            misses.addAll(run);
        } else {
            moved = true;
            job.warn(run.get(0)
                    .shot
                    .line
                    .place()
                    .says(message(
                            "from point {0} on, {1} sights miss the instrument's heights by {2} m."
                                    + " The height of the instrument or of the"
                                    + " target seems to have changed without a record.",
                            Message.points(run.get(0).shot.target), run.size(), Decimals.fixed(run.get(0).metres, 3))));
        }
        run.clear();
    }

    private Optional<Miss> missInRise(Shot shot, double stored) {
        heights = true;
        double flat = stored - shot.rise;
        double curved = Double.isNaN(shot.level) ? flat : flat - CURVATURE * shot.level * shot.level;
        double miss = Math.min(Math.abs(flat), Math.abs(curved));
        return agrees(shot, miss, 0) ? Optional.empty() : Optional.of(new Miss(shot, miss, later("in height")));
    }

    private void compareLengths(Shot shot) {
        if (shot.storedRise != null && Double.isFinite(shot.rise)) {
            missInRise(shot, shot.storedRise.used().base()).ifPresent(misses::add);
        }
        if (shot.storedLevel != null && shot.storedLevel.value() != 0 && Double.isFinite(shot.level)) {
            double miss = Math.abs(shot.storedLevel.used().base() - shot.level);
            if (!agrees(shot, miss, LARGEST_SCALE)) {
                misses.add(new Miss(shot, miss, later("in distance")));
            }
        }
    }

    /** Counts the comparison too. */
    private boolean agrees(Shot shot, double miss, double scale) {
        compared.add(shot);
        worst = Math.max(worst, miss);
        return miss <= ROUNDING_METRES + (Double.isNaN(shot.level) ? 0 : (ROUNDING_RADIANS + scale) * shot.level);
    }

    private void conclude() {
        if (compared.isEmpty()) {
            return;
        }
        Message stored = positions
                ? message("{0} {0|coordinate|coordinates}", compared.size())
                : heights
                        ? message("{0} {0|height|heights}", compared.size())
                        : message("{0} {0|distance|distances}", compared.size());
        Message verdict = misses.isEmpty() && !moved
                ? message(
                        "The reading of {0} agrees with the instrument's {1} within {2} mm.",
                        file, stored, Math.max(1, (long) Math.ceil(1000 * worst - 0.05)))
                : message(
                        "The reading of {0} differs from the instrument's {1} by up to {2} m.",
                        file, stored, Decimals.fixed(worst, 3));
        job.account().add(new Account.Check(file.toString(), compared.size(), worst, verdict));
        if (!misses.isEmpty()) {
            misses.sort(Comparator.comparingDouble(miss -> -miss.metres));
            job.warn(message(
                    "In {0}, {1} {1|sight does|sights do} not give what the instrument stored: {2}."
                            + " Osnowa may have misread the file,"
                            + " or the instrument used something that it did not record.",
                    file,
                    misses.stream().map(Miss::shot).distinct().count(),
                    misses.stream()
                            .limit(NAMED_SIGHTS)
                            .map(miss -> message(
                                    "{0} by {1} m {2} (line {3})",
                                    Message.points(miss.shot.target),
                                    Decimals.fixed(miss.metres, 3),
                                    message(miss.what),
                                    miss.shot.line.place().number()))
                            .toList()));
        }
    }
}
