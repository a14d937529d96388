package org.osnowa.report;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.osnowa.adjust.Residual;
import org.osnowa.core.Decimals;

/** The w of the observations in classes of 0.5, beside the normal curve that they should follow, as SVG geometry. */
public record Histogram(List<Bar> bars, String curve, List<Tick> ticks) {
    private static final int CLASSES = 18;
    private static final double CLASS_WIDTH = 0.5;
    private static final int BAR_PIXELS = 32;
    private static final int BASE = 160;
    private static final int TALLEST = 140;

    public record Bar(int x, int y, int height, int middle, String count, boolean beyond) {}

    public record Tick(int x, String label) {}

    /** The outermost classes take all that lies beyond them. */
    static Optional<Histogram> of(double[] w) {
        if (w.length == 0) {
            return Optional.empty();
        }
        int[] counts = new int[CLASSES];
        Arrays.stream(w)
                .forEach(value -> counts[
                        (int) Math.max(0, Math.min(CLASSES - 1, Math.floor(value / CLASS_WIDTH + CLASSES / 2.0)))]++);
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        DoubleUnaryOperator expected = at -> w.length * CLASS_WIDTH * normal.density(at);
        double scale = TALLEST
                / Math.max(
                        expected.applyAsDouble(0), Arrays.stream(counts).max().orElse(1));
        List<Bar> bars = IntStream.range(0, CLASSES)
                .filter(k -> counts[k] > 0)
                .mapToObj(k -> {
                    int height = (int) Math.max(1, Math.round(counts[k] * scale));
                    return new Bar(
                            k * BAR_PIXELS + 1,
                            BASE - height,
                            height,
                            k * BAR_PIXELS + BAR_PIXELS / 2,
                            Integer.toString(counts[k]),
                            Math.abs(k + 0.5 - CLASSES / 2.0) * CLASS_WIDTH > Residual.CRITICAL_W);
                })
                .toList();
        String curve = IntStream.rangeClosed(0, CLASSES * 4)
                .mapToObj(k -> k * BAR_PIXELS / 4 + ","
                        + Decimals.fixed(
                                BASE - scale * expected.applyAsDouble((k / 4.0 - CLASSES / 2.0) * CLASS_WIDTH), 1))
                .collect(joining(" "));
        return Optional.of(new Histogram(
                bars,
                curve,
                IntStream.rangeClosed(-4, 4)
                        .mapToObj(at -> new Tick((CLASSES / 2 + 2 * at) * BAR_PIXELS, Integer.toString(at)))
                        .toList()));
    }
}
