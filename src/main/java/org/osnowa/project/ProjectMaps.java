package org.osnowa.project;

import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.style.Style;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.RasterFile;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.layers.ComparisonLayers;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.layers.PreviewLayers;
import org.osnowa.layers.ResultLayers;
import org.osnowa.layers.Schematic;
import org.osnowa.map.BaseMap;
import org.osnowa.map.FeatureLayer;
import org.osnowa.map.MapLayer;
import org.osnowa.map.MapScene;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.map.stack.StackLoader;
import org.osnowa.map.stack.StackTable;
import org.osnowa.map.style.Look;
import org.osnowa.map.style.Styles;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.settings.BackgroundOptions;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.report.Headings;
import org.osnowa.tool.Arguments;

/** The maps of a project, the same for the window, the report and {@code render}. */
public final class ProjectMaps {
    private ProjectMaps() {}

    /** With its backgrounds; adjusted where that is asked for and both tables are there. */
    public static MapScene whole(Project project, boolean adjusting, Job job) {
        Network network = project.network();
        return withBackgrounds(
                project,
                adjusting
                                && project.tables().isComplete()
                                && comparisonAlone(project).isEmpty()
                        ? adjusted(project.adjust(job), job)
                        : MapScene.of(
                                unadjusted(
                                        network.points(),
                                        network.observations(),
                                        PreviewLayers.roughPositions(network, job),
                                        project.crs(),
                                        job),
                                List.of(),
                                project.crs()),
                job);
    }

    public static MapScene withBackgrounds(Project project, MapScene network, Job job) {
        Arguments arguments = project.arguments();
        LayerStack stack = stack(project);
        MapScene scene = new StackLoader().scene(BackgroundOptions.added(stack, arguments), network, job);
        return arguments.get(BackgroundOptions.BASE_MAP) ? scene.overBaseMap(BaseMap::new) : scene;
    }

    /**
     * The stack that a project file stores, and all other layers. An adjustment's earlier results may be out of date,
     * and stay out. A comparison's are shown, in place of the network, where the file has nothing else to show.
     */
    public static LayerStack stack(Project project) {
        List<InputLayer> others = project.tables().others();
        Set<Path> adjusted = Stream.concat(project.tables().used().stream(), others.stream())
                .filter(layer -> layer.name().equals(ResultLayers.POINTS))
                .map(InputLayer::argument)
                .collect(Collectors.toSet());
        Set<Path> withStack = others.stream()
                .filter(layer -> layer.name().equals(StackTable.NAME))
                .map(InputLayer::file)
                .collect(Collectors.toSet());
        List<InputLayer> compared = comparisonAlone(project);
        LayerStack stack = stored(project)
                .orElse(LayerStack.USUAL)
                .withFiles(
                        others.stream()
                                .filter(layer -> !withStack.contains(layer.file())
                                        && !compared.contains(layer)
                                        && !ProjectSettings.isBookkeeping(layer.name())
                                        && !(adjusted.contains(layer.argument())
                                                && ResultLayers.NAMES.contains(layer.name())))
                                .toList(),
                        RasterFile.among(project.arguments().all(InputOptions.FILES).stream()
                                .filter(file -> !withStack.contains(file))
                                .toList()));
        return compared.isEmpty()
                ? stack
                : withComparison(stack, compared.stream().map(InputLayer::layer).toList());
    }

    static Optional<LayerStack> stored(Project project) {
        return StackTable.among(project.tables().others());
    }

    /** The results in a project file that {@code compare} wrote, and that has neither a map nor an adjustment. */
    private static List<InputLayer> comparisonAlone(Project project) {
        List<InputLayer> others = project.tables().others();
        Set<String> names = others.stream().map(InputLayer::name).collect(Collectors.toSet());
        return !names.contains(ProjectSettings.TABLE)
                        || names.contains(StackTable.NAME)
                        || names.contains(ResultLayers.POINTS)
                ? List.of()
                : others.stream()
                        .filter(layer -> ComparisonLayers.NAMES.contains(layer.name())
                                && layer.schema().geometry() != null)
                        .toList();
    }

    /**
     * With a comparison's layers in place of the network's own drawing, which comes back where there are none. A layer
     * that was there before keeps its place and its look.
     */
    public static LayerStack withComparison(LayerStack stack, List<Layer> layers) {
        List<Layer> drawn = layers.stream()
                .filter(layer ->
                        layer.schema().geometry() != null && !layer.rows().isEmpty())
                .toList();
        Set<String> gone = new HashSet<>(ComparisonLayers.NAMES);
        boolean hadSome = stack.entries().stream().anyMatch(entry -> holdsOneOf(entry, gone));
        LayerStack shown = stack;
        for (Layer layer : drawn) {
            gone.remove(layer.name());
            LayerStack.Source held = new LayerStack.Source.Held(layer);
            Optional<LayerStack.Entry> old = stack.entries().stream()
                    .filter(entry -> holdsOneOf(entry, Set.of(layer.name())))
                    .findFirst();
            if (old.isPresent()) {
                shown = shown.changed(old.get().name(), entry -> entry.from(held));
            } else {
                shown = shown.with(layer.name(), held);
                String title = tr("Epochs") + ": " + tr(layer.name().replace('_', ' '));
                shown = shown.changed(
                        shown.entries().get(shown.entries().size() - 1).name(), entry -> entry.renamed(title));
            }
        }
        if (hadSome == drawn.isEmpty()) {
            for (String name : List.of(ResultLayers.POINTS, ResultLayers.OBSERVATIONS, ResultLayers.ELLIPSES)) {
                shown = shown.changed(LayerStack.slotOf(name), entry -> entry.shown(drawn.isEmpty()));
            }
        }
        return shown.without(entry -> holdsOneOf(entry, gone));
    }

    private static boolean holdsOneOf(LayerStack.Entry entry, Set<String> layers) {
        return entry.source() instanceof LayerStack.Source.Held held
                && layers.contains(held.layer().name());
    }

    public static List<MapLayer> unadjusted(
            List<SurveyPoint> points,
            List<Observation> observations,
            Map<String, Position> positions,
            @Nullable Crs crs,
            Job job) {
        PreviewLayers layers = PreviewLayers.of(points, observations, positions, crs);
        return Stream.of(layers.observations(), layers.points())
                .filter(layer -> !layer.rows().isEmpty())
                .<MapLayer>map(layer -> new FeatureLayer(layer, job))
                .toList();
    }

    /** The result layers alone. */
    public static MapScene adjusted(AdjustedProject result, Job job) {
        job.stage(tr("Drawing the results"));
        ResultLayers layers = result.layers();
        Network network = result.project().network();
        Schematic schematic = Schematic.suits(network) ? Schematic.of(network) : null;
        List<FeatureLayer> drawn = layers.all().stream()
                .filter(layer -> ResultLayers.DRAWN.contains(layer.name()))
                .sorted(Comparator.comparingInt(layer -> ResultLayers.DRAWN.indexOf(layer.name())))
                .toList()
                .parallelStream()
                .map(layer -> switch (layer.name()) {
                    case ResultLayers.POINTS -> points(schematic == null ? layer : schematic.drawn(layer), result, job);
                    case ResultLayers.OBSERVATIONS ->
                        observations(
                                layer, schematic, result.project().arguments().get(DisplayOptions.COLOUR), job);
                    default -> new FeatureLayer(layer, job);
                })
                .toList();
        List<MapScene.Exaggeration> larger = new ArrayList<>();
        if (!layers.ellipses().rows().isEmpty()) {
            larger.add(new MapScene.Exaggeration(
                    "_ellipses",
                    layers.scale().magnification(),
                    tr("ellipses ({0})", layers.scale().describe())));
        }
        layers.extra(ResultLayers.SHIFTS)
                .flatMap(MapScene.Exaggeration::ofArrows)
                .ifPresent(larger::add);
        return MapScene.of(drawn, larger, layers.points().schema().crs()).asSchematic(schematic != null);
    }

    private static FeatureLayer points(Layer layer, AdjustedProject result, Job job) {
        DisplayOptions.Labelling labelling = result.project().arguments().get(DisplayOptions.LABELS);
        if (labelling == DisplayOptions.Labelling.NAMES) {
            return new FeatureLayer(layer, job);
        }
        Headings headings =
                new Headings(result.layers().units(), result.project().angles());
        Schema schema = layer.schema();
        return labelled(
                layer,
                Styles.of(layer, job),
                row -> {
                    Object height = row.value(NetworkColumn.HEIGHT.in(schema));
                    double sd = row.number(NetworkColumn.SD_HEIGHT.in(schema)).orElse(0);
                    return row.text(NetworkColumn.ID.in(schema))
                            + (height == null ? "" : ": " + headings.text(NetworkColumn.HEIGHT.header(), height))
                            + (sd > 0 && labelling == DisplayOptions.Labelling.DEVIATIONS
                                    ? " ± " + headings.text(NetworkColumn.SD_HEIGHT.header(), sd) + " mm"
                                    : "");
                },
                job);
    }

    /** In a schematic each has its residual. */
    private static FeatureLayer observations(
            Layer layer, @Nullable Schematic schematic, DisplayOptions.Colouring colour, Job job) {
        Style style = colour == DisplayOptions.Colouring.FLAG
                ? Styles.of(layer, job)
                : Styles.named("observations_by_" + Words.keyword(colour), job);
        int residual = layer.schema().indexOf("residual");
        int unit = NetworkColumn.UNIT.in(layer.schema());
        return schematic == null
                ? new FeatureLayer(layer, style, job)
                : labelled(
                        schematic.drawn(layer),
                        style,
                        row -> row.value(residual) instanceof Double value
                                ? "v " + Decimals.fixed(value, 1) + " "
                                        + Words.constant(Unit.class, row.text(unit))
                                                .smallSymbol()
                                : "",
                        job);
    }

    private static FeatureLayer labelled(Layer layer, Style style, LayerBuilder.Getter<Row, String> text, Job job) {
        Layer joined = layer.joinedWith(
                new LayerBuilder<>("", layer.rows()).text("label", text).table());
        List<String> columns = joined.schema().columnNames();
        return new FeatureLayer(
                joined, Look.labelledBy(columns.get(columns.size() - 1)).over(style, job), job);
    }
}
