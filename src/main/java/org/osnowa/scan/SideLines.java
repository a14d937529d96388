package org.osnowa.scan;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.geodesy.Position;
import org.osnowa.io.raster.Patch;

/** The long lines that run along one side of a small copy of a scan. */
final class SideLines {
    /** A frame's side lies within this share of the picture from its edge, and is askew by at most this. */
    private static final double DEEPEST = 0.32;

    private static final double STEEPEST = Math.tan(Math.toRadians(5));

    /** Only the middle of the picture's side is sure to be on the frame. */
    private static final double SAMPLED = 0.3;

    private static final double LEAST_SUPPORT = 0.3;
    private static final int MOST = 14;

    /** Lines that are closer than so many pixels cannot be told apart. */
    private static final double APART = 2.4;

    /**
     * A line, by its distance from the edge in the middle of the side.
     *
     * @param support how much of it is drawn, from 0 for what any line across the map has to 1
     * @param step how much fuller the paper is inside it than outside, from 0 to 1
     */
    record Line(double inward, double slope, double support, double step) {
        double at(double along) {
            return inward + slope * along;
        }

        /** How far inside the other it lies, if the two are parallel; else not a number. */
        double within(Line other) {
            return Math.abs(slope - other.slope) < 0.006 ? inward - other.inward : Double.NaN;
        }
    }

    private final int half;
    private final int depth;

    /** By the place along the side, and then inward. The darkest channel shows coloured areas too. */
    private final float[][] drawn;

    private final float[][] darkest;

    /**
     * @param bend a curved side lies so much further inward at its ends, for each pixel from its middle squared
     */
    SideLines(BufferedImage image, Side side, double bend) {
        Position size = new Position(image.getHeight(), image.getWidth());
        half = (int) (SAMPLED * side.length(size));
        depth = (int) (DEEPEST * side.depth(size));
        drawn = new float[2 * half][depth];
        darkest = new float[2 * half][depth];
        int[] pixels = Patch.pixels(image);
        float[] grey = new float[depth];
        for (int k = 0; k < 2 * half; k++) {
            double along = k - half + 0.5;
            for (int y = 0; y < depth; y++) {
                Position at = side.place(along, Math.max(0, y + 0.5 + bend * along * along), size);
                int colour = pixels[
                        Math.min(image.getHeight() - 1, (int) at.north()) * image.getWidth()
                                + Math.min(image.getWidth() - 1, (int) at.east())];
                grey[y] = grey(colour);
                darkest[k][y] = Math.min(colour & 255, Math.min((colour >> 8) & 255, (colour >> 16) & 255));
            }
            mark(grey, darkest[k], drawn[k]);
        }
    }

    static float grey(int colour) {
        return 0.3f * ((colour >> 16) & 255) + 0.59f * ((colour >> 8) & 255) + 0.11f * (colour & 255);
    }

    /** A pixel counts where it is darker than those to both sides, or where colour begins. */
    private void mark(float[] grey, float[] ink, float[] marks) {
        IntUnaryOperator within = y -> Math.max(0, Math.min(depth - 1, y));
        for (int y = 0; y < depth; y++) {
            float before = Math.max(
                    grey[within.applyAsInt(y - 1)],
                    Math.max(grey[within.applyAsInt(y - 2)], grey[within.applyAsInt(y - 3)]));
            float after = Math.max(
                    grey[within.applyAsInt(y + 1)],
                    Math.max(grey[within.applyAsInt(y + 2)], grey[within.applyAsInt(y + 3)]));
            boolean lowest = grey[y] <= grey[within.applyAsInt(y - 1)] && grey[y] <= grey[within.applyAsInt(y + 1)];
            float ridge = lowest ? Math.min(before, after) - grey[y] : 0;
            float beyond = Math.max(
                    ink[within.applyAsInt(y + 2)],
                    Math.max(ink[within.applyAsInt(y + 3)], ink[within.applyAsInt(y + 5)]));
            float edge = Math.min(
                    ink[within.applyAsInt(y - 1)] - ink[within.applyAsInt(y + 1)],
                    ink[within.applyAsInt(y - 2)] - beyond);
            float mark = Math.min(1, Math.max((ridge - 3) / 12, (edge - 10) / 30));
            marks[y] = Math.max(marks[y], mark);
            // Paper is never quite flat.
            for (int near = -1; near <= 1; near += 2) {
                marks[within.applyAsInt(y + near)] = Math.max(marks[within.applyAsInt(y + near)], 0.75f * mark);
            }
        }
    }

    /** The best drawn, from the edge inward. The pixels of a millimetre say how wide a band tells full from blank. */
    List<Line> lines(double millimetre) {
        int tilts = (int) (STEEPEST * half / 0.6);
        double[][] means = IntStream.rangeClosed(-tilts, tilts)
                .parallel()
                .mapToObj(tilt -> means(drawn, tilt * 0.6 / half))
                .toArray(double[][]::new);
        List<Line> peaks = new ArrayList<>();
        for (int y = 0; y < depth; y++) {
            int row = y;
            double[] chance =
                    Stream.of(means).mapToDouble(mean -> mean[row]).sorted().toArray();
            double usual = Math.min(0.7, chance[chance.length / 2]);
            for (int tilt = 0; tilt < means.length; tilt++) {
                double support = (means[tilt][y] - usual) / (1 - usual);
                if (support > LEAST_SUPPORT) {
                    peaks.add(new Line(y + 0.5, (tilt - tilts) * 0.6 / half, support, 0));
                }
            }
        }
        peaks.sort(Comparator.comparingDouble(line -> -line.support));
        List<Line> kept = new ArrayList<>();
        for (Line peak : peaks) {
            if (isDrawnItself(peak, kept)) {
                kept.add(peak);
            }
        }
        return kept.stream()
                .sorted(Comparator.comparingDouble(Line::inward))
                .limit(MOST)
                .map(line -> new Line(line.inward, line.slope, line.support, step(line, millimetre)))
                .toList();
    }

    /**
     * A line that crosses a better one at a fine angle may only borrow its ink, so it is judged where they are apart.
     */
    private boolean isDrawnItself(Line line, List<Line> better) {
        List<Line> near = better.stream()
                .filter(other ->
                        Math.abs(other.inward - line.inward) < APART + Math.abs(other.slope - line.slope) * half)
                .toList();
        if (near.isEmpty()) {
            return true;
        }
        DoubleSummaryStatistics own = IntStream.range(0, drawn.length)
                .filter(k -> near.stream().allMatch(other -> Math.abs(other.at(k - half) - line.at(k - half)) > APART))
                .mapToDouble(k ->
                        line.at(k - half) < 0 || line.at(k - half) >= depth ? 0 : drawn[k][(int) line.at(k - half)])
                .summaryStatistics();
        return own.getCount() > half / 2 && own.getAverage() > 0.72;
    }

    /** Along each line of this slope. What leaves the picture counts as nothing. */
    private double[] means(float[][] values, double slope) {
        double[] sums = new double[depth];
        for (int k = 0; k < values.length; k++) {
            int shift = (int) Math.round(slope * (k - half + 0.5));
            for (int y = Math.max(0, -shift); y < Math.min(depth, depth - shift); y++) {
                sums[y] += values[k][y + shift];
            }
        }
        Arrays.setAll(sums, y -> sums[y] / values.length);
        return sums;
    }

    /** By the lightest row to each side: a collar has one between its figures, and a map has none. */
    private double step(Line line, double millimetre) {
        double[] light = means(darkest, line.slope);
        int near = (int) Math.max(2, Math.round(1.2 * millimetre));
        int far = (int) Math.max(near + 2, Math.round(4 * millimetre));
        IntToDoubleFunction band = way -> IntStream.rangeClosed(near, far)
                .map(k -> (int) line.inward + way * k)
                .filter(y -> y > Math.abs(line.slope) * half && y < depth - Math.abs(line.slope) * half)
                .mapToDouble(y -> light[y])
                .max()
                .orElse(Double.NaN);
        // A JPEG makes the paper beside a heavy line a little lighter than it is.
        double step = (band.applyAsDouble(-1) - band.applyAsDouble(1) - 7) / 15;
        return Double.isNaN(step) ? 0 : Math.max(0, Math.min(1, step));
    }
}
