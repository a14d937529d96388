package org.osnowa.calc;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.core.UsageException;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.InputFiles;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.report.Headings;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/**
 * A calculation: it declares its inputs and solves one case, and gets its table, its report and its layers from here.
 */
public abstract class CalcTool implements Guided, GuardedTool {
    private static final Parameter<Path> OUTPUT =
            Parameter.outputFile("A .gpkg or a folder for all results; a .csv or .shp for the chief ones.");

    private final CalcDescription about;
    private final TableUse use;
    private final Parameter<Path> table;
    private final List<Parameter<?>> own;

    public CalcTool(CalcDescription about, TableUse use, Parameter<?>... own) {
        this.about = about;
        this.use = use;
        this.own = List.of(own);
        table = use.parameter();
    }

    /** Throws {@link IllegalArgumentException} with words for the user. */
    public abstract void solve(CalcInput given, Answer answer);

    @Override
    public final String name() {
        return "calc " + about.command();
    }

    @Override
    public final String title() {
        return tr(about.title());
    }

    @Override
    public final String group() {
        return tr(about.group());
    }

    @Override
    public final String description() {
        return tr(about.description());
    }

    @Override
    public final String example() {
        return about.example();
    }

    @Override
    public final List<Parameter<?>> parameters() {
        boolean placed = own.stream().anyMatch(parameter -> parameter.pick() == Parameter.Pick.POINT);
        boolean hasFiles = own.stream().anyMatch(parameter -> parameter.kind() == Parameter.Kind.INPUT_FILES);
        return Stream.of(
                        own.stream(),
                        Stream.<Parameter<?>>of(Inputs.POINTS).filter(any -> placed && !hasFiles),
                        Stream.<Parameter<?>>of(SystemOptions.CRS).filter(any -> placed),
                        Stream.<Parameter<?>>of(table).filter(any -> use != TableUse.NONE),
                        Stream.<Parameter<?>>of(InputOptions.LAYERS).filter(any -> placed && !hasFiles),
                        Stream.<Parameter<?>>of(InputOptions.MAP, InputOptions.AXES)
                                .filter(any -> placed || hasFiles),
                        Stream.<Parameter<?>>of(InputOptions.ENCODING)
                                .filter(any -> placed || hasFiles || use != TableUse.NONE),
                        Stream.<Parameter<?>>of(OUTPUT))
                .flatMap(some -> some)
                .toList();
    }

    @Override
    public final FormGuide guide(FormGuide usual) {
        return arranged(usual.first(Inputs.ANGLES).explainedIn("calculations"));
    }

    /** What the calculation adds to the form that its example suggests. */
    protected FormGuide arranged(FormGuide form) {
        return form;
    }

    @Override
    public final ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        Optional<LayerOutput> output = arguments.find(OUTPUT).map(LayerOutput::new);
        List<InputLayer> layers = InputFiles.readPart(arguments.all(Inputs.POINTS), arguments, job);
        KnownPoints known = new KnownPoints(parameters().contains(Inputs.POINTS) ? layers : List.of(), arguments, job);
        Layer rows = arguments
                .find(table)
                .map(file -> onlyLayer(file, arguments, job))
                .orElse(null);
        boolean byRow = rows != null && use == TableUse.CASES;
        List<CalcInput> cases = rows != null && byRow
                ? rows.rows().stream()
                        .map(row -> new CalcInput(
                                TableUse.ofRow(arguments, own, rows.schema(), row),
                                known,
                                layers,
                                row.place(),
                                files,
                                job))
                        .toList()
                : List.of(new CalcInput(
                        rows == null ? arguments : TableUse.ofColumns(arguments, own, rows),
                        known,
                        layers,
                        Place.NOWHERE,
                        files,
                        job));
        List<Answer> answers = cases.stream().map(this::answer).toList();
        Optional.ofNullable(cases.get(0).crs()).ifPresent(crs -> known.checkTyped(crs, job));
        String name = about.command().replace('-', '_');
        Layer values = AnswerLayers.values(name, answers);
        Layer summary = rows != null && byRow ? rows.joinedWith(values).named(name) : values;
        List<Answer.Listed> tables = byRow ? List.of() : answers.get(0).tables();
        List<Layer> named = tables.stream()
                .filter(Answer.Listed::chief)
                .map(Answer.Listed::layer)
                .toList();
        List<Layer> chief = named.isEmpty() ? List.of(summary) : named;
        List<Layer> all = Stream.of(
                        chief.stream(),
                        tables.stream().filter(listed -> !listed.chief()).map(Answer.Listed::layer),
                        AnswerLayers.drawn(name, answers, answers.get(0).crs()).stream())
                .flatMap(some -> some)
                .toList();
        Values json = byRow ? new Values().rows("rows", summary) : new Values().cellsOf(values);
        tables.forEach(listed -> json.rows(listed.key(), listed.layer()));
        answers.get(0)
                .entries()
                .forEach(entry -> json.worded(entry.name(), Headings.words(entry.name()), entry.text()));
        answers.stream().flatMap(answer -> answer.remarks().stream()).distinct().forEach(json::remark);
        String report = (byRow ? Printing.table(summary) : Printing.values(answers.get(0)))
                + details(answers, tables, arguments);
        return new ToolResult(
                all,
                json,
                report
                        + output.map(out -> LayerOutput.wrote(out.write(
                                        out.holdsSeveral() ? all : chief,
                                        layer -> Optional.empty(),
                                        Set.of(),
                                        files,
                                        job)))
                                .orElse(""));
    }

    /** The one table of a file, which must have rows. */
    static Layer onlyLayer(Path file, Arguments arguments, Job job) {
        List<InputLayer> layers = InputFiles.read(List.of(file), arguments.without(List.of(InputOptions.MAP)), job);
        if (layers.size() != 1 || layers.get(0).layer().rows().isEmpty()) {
            throw new DataException(file
                    + (layers.size() == 1
                            ? " " + tr("has no rows.")
                            : " " + tr("must hold one table, but has {0}.", layers.size())));
        }
        return layers.get(0).layer();
    }

    private Answer answer(CalcInput given) {
        given.job().stopIfCancelled();
        KnownPoints.requireMetres(given.crs());
        try {
            boolean sexagesimal = own.stream()
                    .filter(parameter -> parameter.placeholder().startsWith("ANGLE"))
                    .flatMap(parameter -> given.arguments().texts(parameter).stream())
                    .anyMatch(Dms::matches);
            Answer answer =
                    new Answer(given.find(Inputs.ANGLES).orElse(sexagesimal ? Unit.DMS : Unit.GON), given.crs());
            solve(given, answer);
            return answer;
        } catch (IllegalArgumentException | UsageException problem) {
            if (problem instanceof UsageException usage && given.place().isNowhere()) {
                throw usage;
            }
            // Exchanged coordinates mirror the figure, and then the angles get the blame.
            Job places = given.job().part();
            Optional.ofNullable(given.crs()).ifPresent(crs -> given.known().checkTyped(crs, places));
            throw new DataException(
                    given.place()
                            .says(message(
                                    "{0}.{1}",
                                    problem.getMessage(),
                                    places.warnings().stream()
                                            .map(warning -> " " + warning)
                                            .collect(joining()))),
                    problem);
        }
    }

    private static String details(List<Answer> answers, List<Answer.Listed> tables, Arguments arguments) {
        return Stream.of(
                        tables.stream()
                                .filter(Answer.Listed::printed)
                                .map(listed ->
                                        "\n" + tr(Words.capitalised(listed.key().replace('_', ' '))) + ":\n"
                                                + Printing.table(listed.layer())),
                        answers.stream()
                                .filter(any -> arguments.get(Inputs.FORMS))
                                .flatMap(answer -> answer.forms().stream())
                                .map(form -> "\n" + Printing.form(form)),
                        answers.stream()
                                .flatMap(answer -> answer.remarks().stream())
                                .distinct()
                                .map(remark -> remark + "\n"))
                .flatMap(some -> some)
                .collect(joining());
    }
}
