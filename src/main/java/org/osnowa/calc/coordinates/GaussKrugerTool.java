package org.osnowa.calc.coordinates;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.GridReduction;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa calc gauss-kruger}. */
public final class GaussKrugerTool implements Guided, GuardedTool {
    static final Parameter<Position> AT =
            Parameter.position("at", "Point", "LON,LAT in degrees, or EAST,NORTH with the zone digit.");
    static final Parameter<Integer> TO_ZONE = ZoneChoice.number("to-zone", "To zone", "By default the point's own.");
    private static final String REMARK =
            later("Computed by Krüger's series, in place of Boltz's and Hausbrandt's tables."
                    + " Convergence is in degrees; short is Różycki's formula (7).");

    private record Point(
            Position geographic,
            int zone,
            Position grid,
            @Nullable Integer otherZone) {}

    @Override
    public String name() {
        return "calc gauss-kruger";
    }

    @Override
    public String title() {
        return tr("Gauss–Krüger coordinates");
    }

    @Override
    public String group() {
        return tr("Coordinates");
    }

    @Override
    public String description() {
        return tr("Converts between geographic and Gauss–Krüger coordinates, with scale and convergence.");
    }

    @Override
    public String example() {
        return "--at 21-10-52.2587,51-53-36.9801 --ellipsoid bessel";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.<Parameter<?>>of(AT, TO_ZONE), ZoneChoice.PARAMETERS.stream())
                .toList();
    }

    @Override
    public FormGuide guide(FormGuide usual) {
        return ZoneChoice.guide(usual, AT).knownAs(later("transverse Mercator, latitude and longitude, convergence"));
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        LayerCalculation.Input input = LayerCalculation.input(arguments.all(AT), arguments, job);
        ZoneChoice choice = ZoneChoice.of(arguments, input.crs(), job);
        List<Point> points = input.map(vertices -> {
            if (vertices.size() != 1) {
                throw new IllegalArgumentException(tr("the row is not one point"));
            }
            ZoneChoice.Located located = choice.locate(vertices.get(0));
            int zone = arguments.find(TO_ZONE).orElse(located.zone());
            return new Point(
                    located.geographic(),
                    zone,
                    choice.inZone(located.geographic(), zone),
                    choice.zones().overlapping(located.geographic().east(), zone).stream()
                            .boxed()
                            .findFirst()
                            .orElse(null));
        });
        Function<Point, Projection> projection = point -> choice.zones().projection(point.zone);
        ToDoubleFunction<Point> shortScale = point -> GridReduction.shortScale(
                ZoneChoice.fromMeridian(point.grid, point.zone).east() / choice.scale());
        Layer results = new LayerBuilder<>("gauss_kruger", points)
                .real("north", point -> point.grid.north())
                .real("east", point -> point.grid.east())
                .integer("zone", Point::zone)
                .real("lat", point -> point.geographic.north())
                .real("lon", point -> point.geographic.east())
                .text("lat_dms", point -> Dms.format(point.geographic.north(), 5))
                .text("lon_dms", point -> Dms.format(point.geographic.east(), 5))
                .real("scale", point -> projection.apply(point).scale(point.grid))
                .real("scale_short", point -> choice.scale() * shortScale.applyAsDouble(point))
                .real("area_scale", point -> projection.apply(point).areaScale(point.grid))
                .real(
                        "area_scale_short",
                        point -> choice.scale() * choice.scale() * (2 * shortScale.applyAsDouble(point) - 1))
                .real(
                        "convergence",
                        point -> Math.toDegrees(projection.apply(point).convergence(point.grid)))
                .wholeOrEmpty("other_zone", Point::otherZone)
                .real(
                        "other_north",
                        point -> point.otherZone == null
                                ? null
                                : choice.inZone(point.geographic, point.otherZone)
                                        .north())
                .real(
                        "other_east",
                        point -> point.otherZone == null
                                ? null
                                : choice.inZone(point.geographic, point.otherZone)
                                        .east())
                .table();
        return LayerCalculation.result(input, results, choice.describe() + tr(REMARK) + "\n", arguments, files, job);
    }
}
