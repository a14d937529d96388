package org.osnowa.calc.coordinates;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.LAT;
import static org.osnowa.io.table.NetworkColumn.LON;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.core.UsageException;
import org.osnowa.crs.AreaOfUse;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerInput;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.project.InputFiles;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.report.Headings;
import org.osnowa.report.TextTable;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/**
 * What the tools for coordinate systems share: one figure typed as options, or a layer of them; and the results of
 * either.
 */
final class LayerCalculation {
    static final Parameter<Path> LAYER = Parameter.inputFiles("A layer to compute for, row by row.")
            .labelled("Layer of points or lines")
            .optional();
    static final Parameter<Path> OUTPUT =
            Parameter.outputFile("The rows with their results: a .gpkg, .shp or .csv file.");
    private static final int MOST_SHOWN = 40;

    private LayerCalculation() {}

    /** The figure's vertices, one list for each row. */
    record Input(
            @Nullable Layer layer,
            List<List<Position>> figures,
            List<Place> places,
            @Nullable Crs crs) {

        /** A row that cannot be computed is named. */
        <T> List<T> map(Function<List<Position>, T> calculation) {
            return IntStream.range(0, figures.size())
                    .mapToObj(i -> {
                        try {
                            return calculation.apply(figures.get(i));
                        } catch (IllegalArgumentException problem) {
                            throw new DataException(places.get(i).says(Message.plain(problem.getMessage())), problem);
                        }
                    })
                    .toList();
        }
    }

    /** A calculation's own parameters, then those that read and write its layer. */
    static List<Parameter<?>> parameters(Parameter<?>... own) {
        return Stream.<Parameter<?>>concat(
                        Stream.of(own),
                        Stream.of(
                                LAYER,
                                InputOptions.LAYERS,
                                InputOptions.MAP,
                                InputOptions.AXES,
                                InputOptions.ENCODING,
                                OUTPUT))
                .toList();
    }

    /**
     * Typed positions outrank a layer, which the window fills in unasked. A table may have lat and lon for geometry.
     */
    static Input input(List<Position> typed, Arguments arguments, Job job) {
        if (!typed.isEmpty()) {
            Optional<Crs> crs = arguments.find(SystemOptions.CRS);
            crs.ifPresent(system -> AreaOfUse.check(tr("The point given"), typed, system, job));
            return new Input(null, List.of(typed), List.of(Place.NOWHERE), crs.orElse(null));
        }
        if (!arguments.has(LAYER)) {
            throw new UsageException(message("give the coordinates, or a layer"));
        }
        List<InputLayer> all = InputFiles.read(arguments.all(LAYER), arguments, job);
        List<InputLayer> layers = LayerInput.named(
                        all, arguments.find(InputOptions.LAYERS).orElse(List.of()))
                .stream()
                .filter(layer -> layer.schema().geometry() != null || LAT.isIn(layer.schema()))
                .toList();
        if (layers.size() != 1) {
            InputFiles.requirePlaced(all);
            throw new DataException(message(
                    "One layer with coordinates is needed, but the input has {0}; choose with {--layers}.",
                    layers.size()));
        }
        Layer whole = InputFiles.located(layers.get(0), arguments, job);
        Layer layer = new Layer(
                whole.schema(),
                whole.rows().stream()
                        .filter(row -> !vertices(row, whole.schema()).isEmpty())
                        .toList());
        if (layer.rows().size() < whole.rows().size()) {
            job.warn(message(
                    "Left out for want of coordinates: {0} {0|row|rows}.",
                    whole.rows().size() - layer.rows().size()));
        }
        Crs crs = layer.schema().crs();
        return new Input(
                layer,
                layer.rows().stream().map(row -> vertices(row, layer.schema())).toList(),
                layer.rows().stream().map(Row::place).toList(),
                crs != null && layer.schema().geometry() == null ? crs.geographic() : crs);
    }

    private static List<Position> vertices(Row row, Schema schema) {
        if (row.geometry() != null) {
            return Arrays.stream(row.geometry().getCoordinates())
                    .map(Shapes::position)
                    .toList();
        }
        try {
            return row.text(LAT.in(schema)).isEmpty()
                    ? List.of()
                    : List.of(new Position(
                            Unit.DEG.fromBase(Unit.DEG.parse(row.text(LAT.in(schema)))),
                            Unit.DEG.fromBase(Unit.DEG.parse(row.text(LON.in(schema))))));
        } catch (IllegalArgumentException problem) {
            throw new DataException(row.place().says(message("lat or lon {0}", problem.getMessage())), problem);
        }
    }

    /** The columns north and east must mean what the geometry does, so where they are results it follows them. */
    private static Layer joined(Layer given, Layer results) {
        Layer joined = given.joinedWith(results);
        if (CoordinateColumns.arePresent(given.schema()) || !CoordinateColumns.arePresent(results.schema())) {
            return joined;
        }
        return CoordinateColumns.withGeometry(new Layer(
                new Schema(
                        joined.name(),
                        joined.schema().columns(),
                        null,
                        results.schema().crs()),
                joined.rows()));
    }

    /** One figure's results are the JSON's own keys; a layer's are its {@code rows}, after the layer's columns. */
    static ToolResult result(
            Input input, Layer results, String remark, Arguments arguments, PendingFiles files, Job job) {
        Layer given = input.layer;
        Layer layer = given == null ? results : joined(given, results);
        String written = arguments
                .find(OUTPUT)
                .map(target -> LayerOutput.wrote(
                        new LayerOutput(target).write(List.of(layer), any -> Optional.empty(), Set.of(), files, job)))
                .orElse("");
        if (given != null) {
            String table = TextTable.of(
                    layer.schema(),
                    layer.rows().subList(0, Math.min(MOST_SHOWN, layer.rows().size())),
                    layer.schema().columnNames(),
                    LayerCalculation::cell);
            return new ToolResult(
                    List.of(layer),
                    new Values().rows("rows", layer).remark(remark.strip()),
                    table + tr("{0} {0|row|rows}", layer.rows().size()) + "\n" + remark + written);
        }
        Row row = results.rows().get(0);
        List<String> names = results.schema().columnNames();
        Layer pairs = new LayerBuilder<>(
                        "",
                        IntStream.range(0, names.size())
                                .filter(i -> row.value(i) != null)
                                .boxed()
                                .toList())
                .text("quantity", names::get)
                .text("value", i -> cell(names.get(i), row.value(i)))
                .table();
        Values values = new Values().cellsOf(results).remark(remark.strip());
        Headings headings = new Headings(SystemUnits.of(results.schema().crs()), Unit.DEG);
        IntStream.range(0, names.size()).filter(i -> row.value(i) != null).forEach(i -> {
            // Here these two are not the quantities themselves, but their reductions.
            String meaning = names.get(i).replaceFirst("^(length|angle)$", "$1_reduction");
            values.worded(
                    names.get(i),
                    Headings.words(meaning),
                    (cell(meaning, row.value(i)) + " " + headings.unit(meaning)).strip());
        });
        return new ToolResult(
                List.of(layer),
                values,
                TextTable.of(pairs.schema(), pairs.rows(), List.of("quantity", "value")) + remark + written);
    }

    /** The typed figure or the layer. */
    static FormGuide guide(FormGuide usual, Parameter<?>... typed) {
        return usual.fork(
                        tr("Compute for"),
                        FormGuide.branch(tr("typed coordinates"), typed),
                        FormGuide.branch(tr("each row of a layer"), LAYER))
                .explainedIn("gauss-kruger");
    }

    private static String cell(String column, @Nullable Object value) {
        return value instanceof Double number
                ? Decimals.fixed(number, column.matches("(lat|lon|converg|scale|area_sc).*") ? 9 : 4)
                : Row.asText(value);
    }
}
