package org.osnowa.calc.transformation;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.ID;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.KnownPoints;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.Similarity;
import org.osnowa.cogo.Transformation;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.io.InputLayer;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.project.InputFiles;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc similarity}. */
public final class SimilarityTool extends CalcTool {
    private static final Parameter<Path> LAYERS = Parameter.inputFiles(
                    "Layers to transform. Their points with ids serve as --source.")
            .labelled("Layers to transform")
            .optional();
    private static final Parameter<Position> FROM = Parameter.position(
                    "from", "Old coordinates", "Of the common points, in the system that is left.")
            .several();
    private static final Parameter<Position> TO = Parameter.position(
                    "to", "New coordinates", "The same points, in the same order.")
            .several();
    private static final Parameter<Path> SOURCE = Parameter.inputFile(
            "source", "File of old coordinates", "Common points in the old system, matched by their ids.");
    private static final Parameter<Path> TARGET =
            Parameter.inputFile("target", "File of new coordinates", "Common points in the new system.");
    private static final Parameter<Position> AT = Parameter.position("at", "Points to transform", "In the old system.")
            .several();
    private static final Parameter<Transformation.Method> METHOD = Parameter.choice(
                    "method", "Method", "Helmert's, or Hausbrandt's means.", Transformation.Method.class)
            .withDefault("least-squares");
    private static final Parameter<Boolean> CORRECT = Parameter.flag(
            "correct",
            "Hausbrandt's correction",
            "Spreads the residuals, so that common points keep their new coordinates.");
    private static final Parameter<Crs> NEW_SYSTEM = Parameter.of(
                    "to-crs",
                    "New system",
                    "CRS",
                    "Only names it in the output; by default that of --target.",
                    Crs::parse)
            .pickedAs(Parameter.Pick.SYSTEM);

    private record Common(
            List<String> ids,
            List<Position> sources,
            List<Position> targets,
            @Nullable Crs crs) {}

    public SimilarityTool() {
        super(
                new CalcDescription(
                        "similarity",
                        "Similarity transformation",
                        CalcDescription.TRANSFORMATIONS,
                        "Fits a shift, a rotation and a scale to common points, and applies them to points or layers.",
                        "--from 4193.45,5856.43 3746.10,646.74 --to"
                                + " 43569.90,34804.86 42889.60,29620.48 --at 1234.56,4567.89"),
                TableUse.LISTS,
                FROM,
                TO,
                SOURCE,
                TARGET,
                AT,
                LAYERS,
                METHOD,
                CORRECT,
                NEW_SYSTEM,
                Inputs.ANGLES,
                Inputs.FORMS);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.fork(
                        tr("Common points"),
                        FormGuide.branch(tr("typed"), FROM, TO),
                        FormGuide.branch(tr("from files, by their ids"), TARGET, SOURCE))
                .first(LAYERS, CORRECT)
                .knownAs(later("Helmert, conformal, four parameters, site calibration"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        InputFiles.requirePlaced(given.layers());
        Common common = common(given);
        Transformation fit = Transformation.of(common.sources, common.targets, given.get(METHOD));
        int count = common.ids.size();
        if (count > 2
                && Transformation.of(
                                        common.sources.stream()
                                                .map(Position::swapped)
                                                .toList(),
                                        common.targets,
                                        Transformation.Method.LEAST_SQUARES)
                                .squares()
                        < 0.01 * fit.squares()
                && fit.squares() > 1e-6) {
            given.warn(
                    tr("a mirror image fits far better: north and east seem to be swapped in one of the two systems."));
        }
        Similarity similarity = fit.similarity();
        answer.number("u", similarity.u(), 9, "")
                .number("v", similarity.v(), 9, "")
                .angle("rotation", Angles.positive(similarity.rotation()))
                .number("scale", similarity.scale(), 9, "")
                .position("from_", similarity.from())
                .position("to_", similarity.to())
                .metres("sd", count > 2 ? Math.sqrt(fit.squares() / (2 * count - 4)) : Double.NaN)
                .metres(
                        "check",
                        Position.mean(IntStream.range(0, count)
                                        .mapToObj(fit::residual)
                                        .toList())
                                .length())
                .remark(tr(
                        "check: the mean of the residuals, which must vanish.{0}",
                        count == 2 ? " " + tr("Two points fit exactly, so nothing checks them.") : ""));
        fit.forms().forEach(answer::form);
        UnaryOperator<Position> move = given.get(CORRECT) ? fit::corrected : similarity::apply;
        Crs crs = given.find(NEW_SYSTEM).orElse(common.crs);
        answer.crs(crs);
        given.layers().stream()
                .filter(layer -> layer.schema().geometry() != null)
                .forEach(input ->
                        add(CoordinateColumns.moved(input.layer(), Reprojection.by(move), crs), common, answer));
        if (given.has(AT)) {
            List<Position> points = given.all(AT).stream().map(move).toList();
            points.forEach(point -> answer.point(given.known().unused("P"), point));
            answer.table(
                    "points",
                    new LayerBuilder<>("transformed", points)
                            .real("north", Position::north)
                            .real("east", Position::east)
                            .table(),
                    true);
        }
        answer.aside(
                "residuals",
                new LayerBuilder<>(
                                "residuals", IntStream.range(0, count).boxed().toList())
                        .text("point", common.ids::get)
                        .real("v_north", i -> fit.residual(i).north())
                        .real("v_east", i -> fit.residual(i).east())
                        .table());
    }

    /** Its points can join a network, but for the common ones, which that has already. */
    private static void add(Layer moved, Common common, Answer answer) {
        answer.table(moved.name(), moved, false);
        int id = ID.in(moved.schema());
        moved.rows().stream()
                .filter(row -> NetworkTables.holdsPoints(moved.schema())
                        && row.geometry() != null
                        && !common.ids.contains(row.name(id)))
                .forEach(row -> answer.point(
                        row.name(id),
                        Shapes.position(requireNonNull(row.geometry()).getCoordinate())));
    }

    private static Common common(CalcInput given) {
        if (!given.has(TARGET)) {
            return new Common(
                    IntStream.rangeClosed(1, given.all(FROM).size())
                            .mapToObj(k -> "#" + k)
                            .toList(),
                    given.all(FROM),
                    given.all(TO),
                    null);
        }
        Function<List<InputLayer>, KnownPoints> points =
                layers -> new KnownPoints(layers, given.arguments(), given.job());
        KnownPoints sources = points.apply(given.find(SOURCE)
                .map(file -> InputFiles.readPart(List.of(file), given.arguments(), given.job()))
                .orElse(given.layers()));
        KnownPoints targets = points.apply(InputFiles.readPart(given.all(TARGET), given.arguments(), given.job()));
        List<String> ids =
                sources.ids().stream().filter(targets.ids()::contains).toList();
        Function<KnownPoints, List<Position>> positions = known -> ids.stream()
                .map(id -> known.find(id, given.job()).orElseThrow().at())
                .toList();
        return new Common(ids, positions.apply(sources), positions.apply(targets), targets.crs());
    }
}
