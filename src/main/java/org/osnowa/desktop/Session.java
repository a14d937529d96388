package org.osnowa.desktop;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.JFrame;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.MapImage;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Tool;
import org.osnowa.tool.ToolResult;
import org.osnowa.tool.builtin.AdjustedProject;
import org.osnowa.tool.builtin.Options;
import org.osnowa.tool.builtin.Project;
import org.osnowa.tool.builtin.ProjectView;
import org.osnowa.tool.builtin.SheetQuery;

/** What is open in the window, and the user's commands on it. The work itself is the tools'. */
final class Session {
    private record State(Project project, @Nullable AdjustedProject result, ProjectView view) {}

    /** A tool's result beyond this is written, but not drawn. */
    private static final int MOST_ROWS_DRAWN = 200_000;

    private record ToolOutcome(String report, MapScene scene) {}

    private List<String> warningsShown = List.of();
    private MapScene shown = MapScene.EMPTY;

    private final JFrame frame;
    private final Workspace workspace;
    private final StatusBar status;
    private final Worker worker;
    private final Dialogs dialogs;
    private final Runnable onChange;
    private @Nullable State state;

    Session(JFrame frame, Workspace workspace, StatusBar status, Runnable onChange) {
        this.frame = frame;
        this.workspace = workspace;
        this.status = status;
        this.onChange = onChange;
        worker = new Worker(status, onChange);
        dialogs = new Dialogs(frame);
    }

    boolean isIdle() {
        return !worker.isBusy();
    }

    boolean isOpen() {
        return isIdle() && state != null;
    }

    boolean isAdjusted() {
        return isIdle() && state != null && state.result != null;
    }

    Dialogs dialogs() {
        return dialogs;
    }

    /** Files that hold a whole network replace what is open; any others join it, so tables can come one by one. */
    void open(List<Path> files) {
        if (files.isEmpty()) {
            return;
        }
        Arguments alone = Arguments.NONE.with(
                Options.FILES, files.stream().map(Path::toString).toList());
        Arguments joined = joined(files);
        AtomicReference<Arguments> tried = new AtomicReference<>(joined);
        boolean somethingOpen = state != null;
        load(
                "Cannot open",
                job -> {
                    if (somethingOpen && Project.holdsNetwork(alone, job)) {
                        tried.set(alone);
                    }
                    Project project = Project.open(requireNonNull(tried.get()), job);
                    return project.saved()
                            ? adjustedIfPossible(project, job)
                            : new State(project, null, project.preview(job));
                },
                true,
                tried::get);
    }

    void adjust() {
        reload("Cannot adjust", arguments(), true);
    }

    void editSettings() {
        dialogs.ask("Settings", new ParameterForm(Options.SETTINGS, arguments(), dialogs))
                .ifPresent(changed -> reload("Cannot apply the settings", changed, isAdjusted()));
    }

    void exportGeoPackage() {
        dialogs.outputFile("Export GeoPackage", "adjusted.gpkg").ifPresent(this::export);
    }

    void exportShapefiles() {
        dialogs.outputFolder("Export shapefiles to a folder").ifPresent(this::export);
    }

    void exportReport() {
        AdjustedProject result = requireNonNull(requireNonNull(state).result);
        List<String> warnings = warningsShown;
        dialogs.outputFile("Export report", "report.html")
                .ifPresent(target -> write(target, (files, job) -> result.report(target, warnings, files, job)));
    }

    void exportImage(String suggestion) {
        MapScene scene = workspace.map().scene();
        Viewport view = workspace.map().viewport();
        dialogs.outputFile("Export map", suggestion)
                .ifPresent(target -> write(target, (files, job) -> MapImage.write(target, scene, view, files, job)));
    }

    /** The form starts from the open files and their settings; a tool that takes a box gets the map's view. */
    void runTool(Tool tool) {
        Crs crs = shown.crs();
        Arguments initial = tool.parameters().containsAll(Options.SETTINGS)
                ? arguments()
                : state == null ? Arguments.NONE : arguments().only(Options.FILES);
        if (crs != null && tool.parameters().contains(SheetQuery.BBOX)) {
            Envelope view = workspace.map().viewport().bounds(0);
            String box = DoubleStream.of(view.getMinX(), view.getMinY(), view.getMaxX(), view.getMaxY())
                    .mapToObj(edge -> Decimals.fixed(edge, shown.metric() ? 0 : 5))
                    .collect(joining(","));
            initial = initial.with(SheetQuery.BBOX, box).with(Options.CRS, crs.definition());
        }
        runTool(tool, initial);
    }

    boolean hasMap() {
        return isIdle() && !shown.layers().isEmpty();
    }

    void close() {
        state = null;
        shown = MapScene.EMPTY;
        workspace.clear();
        frame.setTitle("Osnowa");
        status.say("");
        status.showSystem("");
        onChange.run();
    }

    void quit() {
        worker.cancel();
        frame.dispose();
    }

    private Arguments arguments() {
        return state == null ? Arguments.NONE : state.project.arguments();
    }

    private Arguments joined(List<Path> files) {
        return arguments()
                .with(
                        Options.FILES,
                        Stream.concat(arguments().all(Options.FILES).stream(), files.stream())
                                .map(Path::toString)
                                .distinct()
                                .toList());
    }

    /** The files are read again, so that changes made in another program count. */
    private void reload(String failureTitle, Arguments arguments, boolean adjusting) {
        load(
                failureTitle,
                job -> {
                    arguments.check(Options.SETTINGS);
                    Project project = Project.open(arguments, job);
                    return adjusting ? adjusted(project, job) : new State(project, null, project.preview(job));
                },
                false,
                () -> arguments);
    }

    private static State adjusted(Project project, Job job) {
        AdjustedProject result = project.adjust(job);
        return new State(project, result, result.view(job));
    }

    private static State adjustedIfPossible(Project project, Job job) {
        try {
            return adjusted(project, job);
        } catch (DataException problem) {
            job.warn("The project cannot be adjusted as it is. " + problem.getMessage());
            return new State(project, null, project.preview(job));
        }
    }

    private void load(String failureTitle, Function<Job, State> loading, boolean showAll, Supplier<Arguments> tried) {
        worker.run(
                loading,
                (loaded, warnings) -> {
                    boolean systemChanged = !system().equals(system(loaded));
                    state = loaded;
                    warningsShown = warnings;
                    shown = loaded.view.scene();
                    workspace.show(loaded.view);
                    workspace.report(loaded.view.account(), warnings);
                    if (showAll || systemChanged) {
                        workspace.map().showAll();
                    }
                    frame.setTitle(Words.list(arguments().all(Options.FILES).stream()
                                    .map(file -> String.valueOf(file.getFileName()))
                                    .toList())
                            + " – Osnowa");
                    status.say(loaded.view.headline());
                    status.showSystem(system());
                    onChange.run();
                },
                (message, warnings) -> {
                    // A message that names an option can be answered at once, even though nothing is open yet.
                    if (Options.SETTINGS.stream().noneMatch(setting -> message.contains("--" + setting.name()))) {
                        fail(failureTitle, message, warnings);
                    } else if (dialogs.confirm(failureTitle, message + "\n\nChange the settings now?")) {
                        dialogs.ask("Settings", new ParameterForm(Options.SETTINGS, tried.get(), dialogs))
                                .ifPresent(changed -> reload(failureTitle, changed, !showAll));
                    } else {
                        status.say(failureTitle);
                    }
                });
    }

    private String system() {
        return state == null ? "" : system(state);
    }

    private static String system(State shown) {
        Crs crs = shown.view.scene().crs();
        return crs == null ? "No coordinate system" : crs.label();
    }

    private void export(Path target) {
        AdjustedProject result = requireNonNull(requireNonNull(state).result);
        write(target, (files, job) -> result.export(target, files, job));
    }

    private void write(Path target, BiConsumer<PendingFiles, Job> writing) {
        worker.run(
                job -> committing(
                        files -> {
                            writing.accept(files, job);
                            return target;
                        },
                        job),
                (written, warnings) -> {
                    status.say("Wrote " + written);
                    if (!warnings.isEmpty()) {
                        dialogs.inform("Wrote " + written.getFileName(), String.join("\n\n", warnings));
                    }
                },
                (message, warnings) -> fail("Cannot export", message, warnings));
    }

    /** After a failure the form comes back as it was filled in. */
    private void runTool(Tool tool, Arguments initial) {
        MapScene before = shown;
        dialogs.ask(tool.title(), new ParameterForm(tool.parameters(), initial, dialogs))
                .ifPresent(arguments -> worker.run(
                        job -> {
                            arguments.check(tool.parameters());
                            ToolResult result = committing(files -> tool.run(arguments, files, job), job);
                            List<Layer> drawn = result.layers().stream()
                                    .filter(layer -> layer.rows().size() <= MOST_ROWS_DRAWN)
                                    .toList();
                            try {
                                return new ToolOutcome(result.report(), before.with(drawn, job));
                            } catch (DataException problem) {
                                job.warn("The result is not drawn: " + problem.getMessage());
                                return new ToolOutcome(result.report(), before);
                            }
                        },
                        (outcome, warnings) -> {
                            shown = outcome.scene;
                            if (!shown.layers().isEmpty()) {
                                workspace.show(shown);
                            }
                            status.say(tool.title() + ": done");
                            onChange.run();
                            dialogs.report(tool.title(), outcome.report, warnings);
                        },
                        (message, warnings) -> {
                            fail(tool.title() + " failed", message, warnings);
                            runTool(tool, arguments);
                        }));
    }

    private static <T> T committing(Function<PendingFiles, T> writing, Job job) {
        try (PendingFiles files = new PendingFiles()) {
            T result = writing.apply(files);
            job.stopIfCancelled();
            files.commit();
            return result;
        }
    }

    private void fail(String title, String message, List<String> warnings) {
        status.say(title);
        dialogs.error(
                title,
                message
                        + warnings.stream()
                                .limit(5)
                                .map(warning -> "\n\nWarning: " + warning)
                                .collect(joining()));
    }
}
