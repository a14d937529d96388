package org.osnowa.layers;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.adjust.Adjustment;
import org.osnowa.core.Decimals;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Ellipse;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Shapes;

/**
 * How ellipses are drawn.
 *
 * @param probability that the drawn ellipse holds the true point; absent for the standard ellipse
 * @param factor how many times the standard ellipse that is
 */
public record EllipseScale(double magnification, @Nullable Double probability, double factor) {
    private static final int VERTICES = 48;
    /** The larger ellipses are magnified to about this share of the usual sight. */
    private static final double SHARE_OF_SIGHT = 0.3;
    /** An ellipse that a constraint makes a line is drawn this thin, so that its polygon is valid. */
    private static final double THINNEST = 0.01;

    /** Without a given magnification, a round one by which ellipses show clearly and do not bury the network. */
    static EllipseScale of(
            Adjustment adjustment,
            NetworkGeometry geometry,
            @Nullable Double magnification,
            @Nullable Double probability) {
        double factor = probability == null ? 1 : adjustment.fit().confidenceFactor(probability);
        if (magnification != null) {
            return new EllipseScale(magnification, probability, factor);
        }
        List<AdjustedObservation> all = adjustment.observations();
        int stride = 1 + all.size() / 10_000;
        double[] sights = IntStream.range(0, all.size() / stride)
                .mapToObj(i -> geometry.path(all.get(i * stride).observation().quantity()))
                .filter(path -> !path.isEmpty())
                .mapToDouble(path -> path.get(0).distanceTo(path.get(1)))
                .sorted()
                .toArray();
        double[] majors = adjustment.points().stream()
                .filter(AdjustedPoint::hasEllipse)
                .mapToDouble(point ->
                        factor * requireNonNull(point.covariance()).ellipse().major())
                .sorted()
                .toArray();
        double suited = sights.length == 0 || majors.length == 0
                ? 1000
                : SHARE_OF_SIGHT * sights[sights.length / 2] / Math.max(1e-5, majors[majors.length * 9 / 10]);
        return new EllipseScale(Decimals.roundDownToNice(Math.max(1, suited)), probability, factor);
    }

    /** For a legend: {@code 1σ, ×2000}. */
    public String describe() {
        return level() + ", ×" + Decimals.shortest(magnification);
    }

    /** {@code 1σ} or {@code 95 %}. */
    public String level() {
        return probability == null ? "1σ" : Decimals.shortest(Decimals.asTyped(100 * probability)) + " %";
    }

    /** Adds the standard ellipse's columns and the scale's, and ends the layer with the ellipses as polygons. */
    <T> Layer layer(
            LayerBuilder<T> layer,
            Function<T, Position> centre,
            Function<T, Covariance> covariance,
            @Nullable Crs crs) {
        return columns(layer, covariance::apply)
                .real("ell_scale", item -> magnification)
                .when(probability != null, more -> more.real("ell_prob", item -> probability))
                .features(
                        GeometryKind.POLYGON,
                        crs,
                        item -> outline(
                                centre.apply(item), covariance.apply(item).ellipse()));
    }

    static <T> LayerBuilder<T> columns(LayerBuilder<T> layer, LayerBuilder.Getter<T, Covariance> covariance) {
        return layer.real("ell_a", item -> of(covariance.of(item), Ellipse::major))
                .real("ell_b", item -> of(covariance.of(item), Ellipse::minor))
                .real("ell_az", item -> of(covariance.of(item), ellipse -> Math.toDegrees(ellipse.azimuth())));
    }

    static double of(@Nullable Covariance covariance, ToDoubleFunction<Ellipse> part) {
        return covariance == null ? Double.NaN : part.applyAsDouble(covariance.ellipse());
    }

    Geometry outline(Position centre, Ellipse standard) {
        double major = Math.max(standard.major(), 1e-6);
        Ellipse drawn = new Ellipse(major, Math.max(standard.minor(), THINNEST * major), standard.azimuth());
        return Shapes.polygon(IntStream.range(0, VERTICES)
                .mapToObj(i -> centre.plus(
                        drawn.outline(-Angles.FULL_CIRCLE * i / VERTICES).times(magnification * factor)))
                .toList());
    }
}
