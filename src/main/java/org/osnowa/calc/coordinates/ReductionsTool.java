package org.osnowa.calc.coordinates;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.geodesy.GridReduction;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa calc grid-reductions}. */
public final class ReductionsTool implements Guided, GuardedTool {
    private static final Parameter<Position> FROM = Parameter.position("from", "Station", "EAST,NORTH or LON,LAT.");
    private static final Parameter<Position> TO = Parameter.position("to", "Target", "For an angle, its right arm.");
    private static final Parameter<Position> BACKSIGHT =
            Parameter.position("backsight", "Backsight", "The left arm, for the reduction of an angle.");
    private static final String REMARK =
            later("Reductions are added to the ellipsoid's values: lengths in metres, angles"
                    + " in arcseconds. Numbers name Różycki's short formulae.");

    /** Counted from the central meridian, at scale 1, as the short formulae want them. */
    private record Figure(
            Position station,
            Position target,
            @Nullable Position backsight,
            GridReduction ahead,
            GridReduction back,
            double angle) {}

    @Override
    public String name() {
        return "calc grid-reductions";
    }

    @Override
    public String title() {
        return tr("Reductions to the grid");
    }

    @Override
    public String group() {
        return tr("Coordinates");
    }

    @Override
    public String description() {
        return tr("Reduces a length, its directions and an angle to the Gauss–Krüger plane."
                + " A layer's lines have 2 vertices, or 3 for an angle.");
    }

    @Override
    public String example() {
        return "--from 7580000,5790000 --to 7586000,5798000";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.<Parameter<?>>of(FROM, TO, BACKSIGHT), ZoneChoice.PARAMETERS.stream())
                .toList();
    }

    @Override
    public FormGuide guide(FormGuide usual) {
        return ZoneChoice.guide(usual, FROM, TO, BACKSIGHT).knownAs(later("arc-to-chord, scale factor"));
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        if (arguments.has(FROM) != arguments.has(TO)) {
            throw new UsageException(message("{--from} and {--to} go together"));
        }
        LayerCalculation.Input input = LayerCalculation.input(
                Stream.of(BACKSIGHT, FROM, TO)
                        .flatMap(parameter -> arguments.all(parameter).stream())
                        .toList(),
                arguments,
                job);
        ZoneChoice choice = ZoneChoice.of(arguments, input.crs(), job);
        Layer results = new LayerBuilder<>("grid_reductions", input.map(vertices -> figure(vertices, choice)))
                .real("chord", figure -> figure.ahead.chord())
                .real("geodesic", figure -> figure.ahead.geodesic())
                .real("length", figure -> figure.ahead.chord() - figure.ahead.geodesic())
                .real(
                        "length_9",
                        figure -> figure.ahead.geodesic()
                                * (choice.scale()
                                                * GridReduction.shortLengthRatio(
                                                        figure.station.east(), figure.target.east())
                                        - 1))
                .real(
                        "length_11",
                        figure -> figure.ahead.geodesic()
                                * (choice.scale()
                                                * GridReduction.shortScale(figure.station
                                                        .midwayTo(figure.target)
                                                        .east())
                                        - 1))
                .real("forward", figure -> seconds(figure.ahead.direction()))
                .real("forward_12", figure -> seconds(GridReduction.shortDirection(figure.station, figure.target)))
                .real("back", figure -> seconds(figure.back.direction()))
                .real("back_12", figure -> seconds(GridReduction.shortDirection(figure.target, figure.station)))
                .real("angle", figure -> seconds(figure.angle))
                .real(
                        "angle_14",
                        figure -> figure.backsight == null
                                ? null
                                : seconds(GridReduction.shortAngle(figure.backsight, figure.station, figure.target)))
                .table();
        return LayerCalculation.result(input, results, choice.describe() + tr(REMARK) + "\n", arguments, files, job);
    }

    private static Figure figure(List<Position> vertices, ZoneChoice choice) {
        if (vertices.size() < 2 || vertices.size() > 3 || Set.copyOf(vertices).size() < vertices.size()) {
            throw new IllegalArgumentException(tr("a line needs 2 different points, and an angle 3"));
        }
        int zone = choice.locate(vertices.get(vertices.size() - 2)).zone();
        Projection projection = choice.zones().projection(zone);
        List<Position> grid = vertices.stream()
                .map(vertex -> choice.inZone(choice.locate(vertex).geographic(), zone))
                .toList();
        Position station = grid.get(grid.size() - 2);
        Position target = grid.get(grid.size() - 1);
        UnaryOperator<Position> plain =
                position -> ZoneChoice.fromMeridian(position, zone).times(1 / choice.scale());
        GridReduction ahead = GridReduction.of(projection, station, target);
        return new Figure(
                plain.apply(station),
                plain.apply(target),
                grid.size() == 3 ? plain.apply(grid.get(0)) : null,
                ahead,
                GridReduction.of(projection, target, station),
                grid.size() == 3
                        ? ahead.direction()
                                - GridReduction.of(projection, station, grid.get(0))
                                        .direction()
                        : Double.NaN);
    }

    private static double seconds(double radians) {
        return Unit.DEG.smallFromBase(radians);
    }
}
