package org.osnowa.calc.squares;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.adjust.AdjustOptions;
import org.osnowa.adjust.Adjuster;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Scaling;
import org.osnowa.calc.Answer;
import org.osnowa.calc.AnswerLayers;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.Cracovian;
import org.osnowa.cogo.GridTables;
import org.osnowa.cogo.Similarity;
import org.osnowa.cogo.SquareGrid;
import org.osnowa.cogo.SquareGrid.Mark;
import org.osnowa.cogo.SquareGrid.Measure;
import org.osnowa.core.Decimals;
import org.osnowa.core.UsageException;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.map.print.FieldSheet;
import org.osnowa.network.Axis;
import org.osnowa.network.Deviation;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc square-grid}. */
public final class SquareGridTool extends CalcTool {
    private static final int LONGEST = 300;
    private static final Parameter<Integer> ROWS = Inputs.count(
                    "rows", "Rows", "Of squares, along the bearing.", LONGEST)
            .mandatory();
    private static final Parameter<Integer> COLUMNS = Inputs.count(
                    "columns", "Columns", "Of squares, to the right of it.", LONGEST)
            .mandatory();
    private static final Parameter<Double> SIDE =
            Parameter.positive("side", "Side", "Of a square, in metres.").mandatory();
    private static final Parameter<String> ORIGIN =
            Inputs.point("origin", "Origin", "Where the mark R0C0 stands.").withDefault("0,0");
    private static final Parameter<String> BEARING =
            Inputs.angle("bearing", "Bearing", "The azimuth from R0C0 to R1C0.").withDefault("0");
    private static final Parameter<Deviation> SD = Parameter.<Deviation>of(
                    "sd",
                    "Angles' deviation",
                    "SD",
                    "Sides get the same relative one, as Hausbrandt assumes.",
                    Deviation::ofAngle)
            .withDefault("20s");
    private static final Parameter<Path> FORM = Parameter.outputFile(
            "field-form", "Field form", "FILE.pdf", "A sketch and a blank form for the measurements.");
    private static final Parameter<Boolean> TABLES =
            Parameter.flag("tables", "Cracovians", "Adds t and t′, for up to " + GridTables.MOST_SQUARES + " squares.");
    /** Small enough for the design's ellipses to stay linear, however long the grid. */
    private static final double TINY = 1e-6;

    public SquareGridTool() {
        super(
                new CalcDescription(
                        "square-grid",
                        "Design a square grid",
                        CalcDescription.GRIDS,
                        "Designs a grid of squares as a network with planned observations,"
                                + " and gives Hausbrandt's coefficients C and cracovians.",
                        "--rows 2 --columns 3 --side 100"),
                TableUse.NONE,
                ROWS,
                COLUMNS,
                SIDE,
                ORIGIN,
                BEARING,
                Inputs.ANGLES,
                SD,
                FORM,
                TABLES);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.first(ORIGIN, BEARING);
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        SquareGrid grid = new SquareGrid(given.get(ROWS), given.get(COLUMNS));
        if (given.get(TABLES) && grid.rows() * grid.columns() > GridTables.MOST_SQUARES) {
            throw new UsageException(message(
                    "{--tables} takes at most {0} squares; C and setting-out have no such limit",
                    GridTables.MOST_SQUARES));
        }
        double side = given.get(SIDE);
        double bearing = given.angle(BEARING);
        Similarity placed = new Similarity(
                Position.ORIGIN, given.point(ORIGIN).at(), side * Math.sin(bearing), side * Math.cos(bearing));
        Adjustment design = Adjuster.adjust(
                grid.design(TINY),
                AdjustOptions.plain(Scaling.A_PRIORI),
                given.job().part());
        List<Mark> marks = grid.marks();
        IntFunction<Position> c = k -> {
            Covariance covariance = requireNonNull(design.points().get(k).covariance());
            return new Position(covariance.sdNorth(), k == 1 ? 0 : covariance.sdEast())
                    .times(1 / (TINY * Math.sqrt(design.fit().dof())));
        };
        Layer points = AnswerLayers.points(
                        IntStream.range(0, marks.size()).boxed().toList(),
                        k -> new Answer.NewPoint(
                                marks.get(k).id(),
                                placed.apply(marks.get(k).position()),
                                k == 0 ? Role.FIXED : Role.FREE))
                .integer("row", k -> marks.get(k).row())
                .integer("column", k -> marks.get(k).column())
                .real("c_north", k -> c.apply(k).north())
                .real("c_east", k -> c.apply(k).east())
                .features(
                        GeometryKind.POINT,
                        given.crs(),
                        k -> Shapes.point(placed.apply(marks.get(k).position())));
        double sd = given.get(SD).constant();
        Unit unit = answer.unit();
        Stream<Answer.NewObservation> planned = grid.measures().stream()
                .map(measure -> new Answer.NewObservation(
                        measure.quantity(),
                        Double.NaN,
                        measure.backsight() == null ? Unit.M : unit,
                        Decimals.asTyped(
                                measure.backsight() == null
                                        ? Unit.M.smallFromBase(sd * side)
                                        : unit.smallFromBase(sd))));
        Answer.NewObservation axis = new Answer.NewObservation(
                new Quantity.Azimuth(marks.get(0).id(), marks.get(1).id()), Angles.positive(bearing), unit, 0.0);
        answer.number("dof", design.fit().dof())
                .table("points", points, true)
                .table(
                        "observations",
                        AnswerLayers.observations(
                                Stream.concat(Stream.of(axis), planned).toList()),
                        false)
                .remark(tr("A mark's mean error along and across the bearing is its C times √[vv], with v in metres."));
        grid.measures().stream()
                .filter(measure -> measure.backsight() == null)
                .forEach(measure -> answer.line(List.of(
                        placed.apply(measure.station().position()),
                        placed.apply(measure.target().position()))));
        if (given.get(TABLES)) {
            addTables(grid, mark -> c.apply(marks.indexOf(mark)), answer);
        }
        given.find(FORM).ifPresent(file -> answer.remark(given.print(file, form(grid, side, unit))));
    }

    private static void addTables(SquareGrid grid, Function<Mark, Position> c, Answer answer) {
        GridTables tables = GridTables.of(grid);
        List<GridTables.Unknown> unknowns = GridTables.unknowns(grid);
        double apart = IntStream.range(0, unknowns.size())
                .mapToDouble(k -> {
                    Position general = c.apply(unknowns.get(k).mark());
                    return Math.abs(tables.coefficient(k)
                            - (unknowns.get(k).axis() == Axis.NORTH ? general.north() : general.east()));
                })
                .max()
                .orElseThrow();
        answer.number("check_sums", tables.sumCheck(), 9, "")
                .number("check_c", apart, 9, "")
                .aside(
                        "t",
                        layer(
                                "t",
                                grid,
                                tables.t(),
                                k -> unknowns.get(k).mark().id()
                                        + (unknowns.get(k).axis() == Axis.NORTH ? "_n" : "_e")))
                .aside("t_prime", layer("t_prime", grid, tables.tPrime(), k -> "v" + (k + 1)))
                .remark(tr("check_sums: the sums of t′ against −1 for angles and 0 for sides."
                        + " check_c: C from t against the general adjustment."));
    }

    private static Layer layer(String name, SquareGrid grid, Cracovian table, IntFunction<String> heading) {
        List<Measure> measures = grid.measures();
        Cracovian sums = table.sums();
        LayerBuilder<Integer> layer = new LayerBuilder<>(
                        name, IntStream.range(0, measures.size()).boxed().toList())
                .text("measure", i -> measures.get(i).quantity().label());
        IntStream.range(0, table.table().getColumnDimension())
                .forEach(k -> layer.real(heading.apply(k), i -> table.table().getEntry(i, k)));
        return layer.real("sum", i -> sums.table().getEntry(i, 0)).table();
    }

    private static FieldSheet form(SquareGrid grid, double side, Unit unit) {
        FieldSheet sheet = new FieldSheet(
                tr("Grid of {0} × {1} squares of {2} m", grid.rows(), grid.columns(), Decimals.shortest(side)),
                tr("Angles run clockwise from the backsight to the target."));
        sheet.keepApart(1, 20);
        grid.marks().forEach(mark -> sheet.mark(mark.position(), Position.ORIGIN, mark.id()));
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                tr("No."), tr("Type"), tr("Station"), tr("Backsight"), tr("Target"), tr("Unit"), tr("Measured"))));
        for (Measure measure : grid.measures()) {
            Mark backsight = measure.backsight();
            if (backsight == null) {
                sheet.line(
                        List.of(measure.station().position(), measure.target().position()), false);
            }
            rows.add(List.of(
                    Integer.toString(rows.size()),
                    Words.keyword(measure.quantity().type()),
                    measure.station().id(),
                    backsight == null ? "" : backsight.id(),
                    measure.target().id(),
                    Words.keyword(backsight == null ? Unit.M : unit),
                    ""));
        }
        sheet.form(rows);
        return sheet;
    }
}
