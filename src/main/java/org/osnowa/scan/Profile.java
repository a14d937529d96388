package org.osnowa.scan;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.geodesy.Position;
import org.osnowa.io.raster.Patch;
import org.osnowa.io.raster.Warp;

/** The greys across a short stretch of a line, each the mean along it. */
final class Profile {
    private static final double FAINTEST = 6;

    private final double[] greys;
    private final int reach;

    private Profile(double[] greys, int reach) {
        this.greys = greys;
        this.reach = reach;
    }

    /** At each whole step inward, up to twice the reach each way. What is beyond the patch counts as white. */
    static Profile of(Patch patch, Position start, Position stretch, Position inward, int reach) {
        BufferedImage image = patch.image();
        Position corner =
                new Position(patch.toWorld().getTranslateY(), patch.toWorld().getTranslateX());
        int samples = (int) Math.max(4, stretch.length());
        double[] greys = new double[4 * reach + 1];
        Arrays.setAll(
                greys,
                k -> IntStream.range(0, samples)
                        .mapToObj(i -> start.minus(corner)
                                .plus(stretch.times((i + 0.5) / samples))
                                .plus(inward.times(k - 2 * reach)))
                        .mapToDouble(at -> SideLines.grey(Scan.onPaper(
                                Warp.colour(Patch.pixels(image), image.getWidth(), at.east(), at.north()))))
                        .average()
                        .orElseThrow());
        return new Profile(greys, reach);
    }

    /** How far inward the middle of a line of up to this half-width lies; or else the edge of a darker area. */
    OptionalDouble line(int halfWidth) {
        int wide = Math.min(halfWidth, reach);
        IntToDoubleFunction depth = k -> Math.min(greys[k - wide], greys[k + wide]) - greys[k];
        int deepest = best(depth);
        if (depth.applyAsDouble(deepest) > FAINTEST) {
            double level = greys[deepest] + depth.applyAsDouble(deepest);
            return OptionalDouble.of(centre(deepest, wide, k -> level - greys[k]));
        }
        IntToDoubleFunction fall = k -> greys[Math.max(0, k - 1)] - greys[Math.min(greys.length - 1, k + 1)];
        int steepest = best(fall);
        return fall.applyAsDouble(steepest) > FAINTEST
                ? OptionalDouble.of(centre(steepest, wide, fall))
                : OptionalDouble.empty();
    }

    private int best(IntToDoubleFunction measure) {
        return IntStream.rangeClosed(reach, 3 * reach)
                .boxed()
                .max(Comparator.comparingDouble(measure::applyAsDouble))
                .orElseThrow();
    }

    private double centre(int near, int wide, IntToDoubleFunction weight) {
        double sum = 0;
        double moment = 0;
        for (int k = near - wide; k <= near + wide; k++) {
            sum += Math.max(0, weight.applyAsDouble(k));
            moment += k * Math.max(0, weight.applyAsDouble(k));
        }
        return moment / sum - 2 * reach;
    }
}
