package org.osnowa.map;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Background;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.layers.base.Outline;
import org.osnowa.layers.base.Town;
import org.osnowa.map.style.Look;
import org.osnowa.map.style.Styles;

/**
 * Coasts, borders, rivers and towns under whatever the view shows. It is for finding one's way, and no datum is heeded.
 */
public final class BaseMap implements MapLayer {
    public static final String NAME = "base map";

    /** In a closer view the outlines' errors would show, and mislead. */
    private static final double FINEST_METRES_PER_PIXEL = 120;

    private static final double PIXELS_PER_TOWN = 14_000;
    private static final int SAMPLES = 8;
    private static final double METRES_PER_DEGREE = 111_200;

    private static final CompletableFuture<Long> READ = Background.start(() ->
            Town.within(new Envelope()).count() + Outline.within(new Envelope()).count());

    private record Drawn(Viewport view, List<FeatureLayer> layers) {}

    private final Crs crs;
    private volatile @Nullable Drawn last;
    private volatile boolean waiting;

    public BaseMap(Crs crs) {
        this.crs = crs;
    }

    /** Unless it is patient, nothing until its data are read. */
    public List<FeatureLayer> over(Viewport view, boolean patient, Job job) {
        waiting = !patient && !READ.isDone();
        Drawn known = last;
        if (waiting || (known != null && known.view.equals(view))) {
            return waiting ? List.of() : requireNonNull(known).layers;
        }
        Envelope box = inDegrees(view);
        boolean distant = box.getHeight() * METRES_PER_DEGREE / view.height() > FINEST_METRES_PER_PIXEL;
        List<Outline> outlines = Outline.within(box)
                .filter(outline -> distant
                        && outline.degrees().stream().allMatch(at -> placed(at).isPresent()))
                .toList();
        List<Town> towns = Town.within(box)
                .filter(town -> placed(town.at())
                        .filter(at -> view.bounds(0).contains(at.east(), at.north()))
                        .isPresent())
                .limit((long) (view.width() * view.height() / PIXELS_PER_TOWN))
                .toList();
        List<FeatureLayer> layers = Stream.of(
                        new LayerBuilder<>("base_outlines", outlines)
                                .text("kind", Outline::kind)
                                .features(
                                        GeometryKind.LINESTRING,
                                        crs,
                                        outline -> Shapes.line(outline.degrees().stream()
                                                .map(crs.projection()::toGrid)
                                                .toList())),
                        new LayerBuilder<>("base_towns", towns)
                                .text("name", Town::name)
                                .features(
                                        GeometryKind.POINT,
                                        crs,
                                        town -> Shapes.point(crs.projection().toGrid(town.at()))))
                .map(layer -> new FeatureLayer(
                        new Layer(layer.schema(), List.copyOf(layer.rows())), Styles.named(layer.name(), job), job))
                .toList();
        last = new Drawn(view, layers);
        return layers;
    }

    /** Empty where the projection folds the world over. */
    private Optional<Position> placed(Position degrees) {
        try {
            Position at = crs.projection().toGrid(degrees);
            return Optional.of(at)
                    .filter(any -> crs.projection().toGeographic(at).distanceTo(degrees) < 0.01);
        } catch (DataException beyondTheProjection) {
            return Optional.empty();
        }
    }

    /** The whole world, where the view reaches beyond it. */
    private Envelope inDegrees(Viewport view) {
        Envelope world = new Envelope(-180, 180, -85, 85);
        try {
            List<Position> samples = IntStream.range(0, (SAMPLES + 1) * (SAMPLES + 1))
                    .mapToObj(k -> view.at(
                            (double) view.width() * (k % (SAMPLES + 1)) / SAMPLES,
                            (double) view.height() * Math.floorDiv(k, SAMPLES + 1) / SAMPLES))
                    .map(crs.projection()::toGeographic)
                    .toList();
            Envelope box = Reprojection.bounds(samples.stream());
            return samples.stream().allMatch(at -> Double.isFinite(at.length())) && box.getWidth() < 90
                    ? box.intersection(world)
                    : world;
        } catch (DataException beyondTheProjection) {
            return world;
        }
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Envelope bounds() {
        return new Envelope();
    }

    @Override
    public BaseMap looking(Look look, Job job) {
        return this;
    }

    @Override
    public BaseMap reprojected(Crs from, Crs to, Job job) {
        return new BaseMap(to);
    }

    @Override
    public boolean isLoading() {
        return waiting;
    }

    @Override
    public List<String> notices() {
        Drawn drawn = last;
        return drawn != null
                        && drawn.layers.stream()
                                .allMatch(layer -> layer.source().rows().isEmpty())
                ? List.of()
                : List.of("Natural Earth; GeoNames, CC BY");
    }
}
