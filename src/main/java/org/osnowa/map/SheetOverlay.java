package org.osnowa.map;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.geotools.api.style.Style;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.AreaOfUse;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.SheetLayers;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.layers.sheets.SheetCover;
import org.osnowa.layers.sheets.SheetFinder;
import org.osnowa.map.style.Look;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetSeries;

/** The sheets of a series over whatever the view shows. Where they would be too many, a smaller scale stands in. */
public final class SheetOverlay implements MapLayer {
    private static final int MOST_WHEN_CHOSEN = 1500;
    private static final int MOST_WHEN_AUTOMATIC = 14;
    private static final double METRES_PER_DEGREE = 111_000;

    private final String name;
    private final SeriesSystems systems;
    private final @Nullable Integer scale;
    private final Crs crs;
    private final Style style;

    /** Without a scale, the one that suits the view. */
    public SheetOverlay(String name, SeriesSystems systems, @Nullable Integer scale, Crs crs, Style style) {
        this.name = name;
        this.systems = systems;
        this.scale = scale;
        this.crs = crs;
        this.style = style;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Envelope bounds() {
        return new Envelope();
    }

    @Override
    public SheetOverlay reprojected(Crs from, Crs to, Job job) {
        return new SheetOverlay(name, systems, scale, to, style);
    }

    @Override
    public SheetOverlay looking(Look look, Job job) {
        return new SheetOverlay(name, systems, scale, crs, look.over(style, job));
    }

    /** Its columns and its style, without a sheet. */
    public FeatureLayer blank() {
        return drawn(List.of(), Job.unwatched());
    }

    public SheetSeries series() {
        return systems.series();
    }

    public SeriesSystems systems() {
        return systems;
    }

    /** Roughly, all of the series that the map's system is meant for. */
    public Envelope area() {
        Envelope degrees = SeriesSystems.areaOf(series())
                .intersection(new Envelope(-180, 180, -60, 75))
                .intersection(AreaOfUse.of(crs));
        if (degrees.isNull()) {
            return degrees;
        }
        return Reprojection.bounds(Stream.of(degrees.getMinY(), degrees.getMaxY())
                .flatMap(north ->
                        Stream.of(new Position(north, degrees.getMinX()), new Position(north, degrees.getMaxX())))
                .map(crs.projection()::toGrid)
                .filter(at -> Double.isFinite(at.length())));
    }

    /** The one that was chosen, or else the one that is drawn in this view. */
    public Optional<Integer> scaleAt(Viewport view) {
        return scale != null ? Optional.of(scale) : scaleFor(view.bounds(0));
    }

    public FeatureLayer over(Viewport view, Job job) {
        Envelope box = view.bounds(0);
        try {
            return drawn(
                    scaleFor(box)
                            .map(chosen -> SheetCover.of(
                                    Shapes.FACTORY.toGeometry(box), new SheetFinder(systems, chosen, crs), 0, job))
                            .orElse(List.of()),
                    job);
        } catch (DataException beyondTheProjection) {
            return drawn(List.of(), job);
        }
    }

    private FeatureLayer drawn(List<Sheet> sheets, Job job) {
        Layer layer = new SheetLayers(sheets, sheet -> systems, crs).brief();
        return new FeatureLayer(new Layer(layer.schema().named(name), List.copyOf(layer.rows())), style, job);
    }

    private Optional<Integer> scaleFor(Envelope box) {
        SheetSeries series = systems.series();
        double area = box.getArea()
                * squareMetres(crs)
                / squareMetres(systems.frame(series.zones().get(0)));
        ToDoubleFunction<Integer> count = candidate -> area
                / (series.lattice(candidate).cell().north()
                        * series.lattice(candidate).cell().east());
        return series.scales().stream()
                .filter(candidate -> scale == null || candidate >= scale)
                .filter(candidate -> count.applyAsDouble(candidate)
                        <= (candidate.equals(scale)
                                        || candidate.equals(series.scales().get(0))
                                ? MOST_WHEN_CHOSEN
                                : MOST_WHEN_AUTOMATIC))
                .min(Comparator.naturalOrder());
    }

    /** Roughly, in a square unit of the system. */
    private static double squareMetres(Crs system) {
        return system.isGeographic() ? 0.65 * METRES_PER_DEGREE * METRES_PER_DEGREE : 1;
    }
}
