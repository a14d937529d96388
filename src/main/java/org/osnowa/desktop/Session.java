package org.osnowa.desktop;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JFrame;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.MapImage;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Tool;
import org.osnowa.tool.builtin.AdjustedProject;
import org.osnowa.tool.builtin.Options;
import org.osnowa.tool.builtin.Project;
import org.osnowa.tool.builtin.ProjectView;

/** What is open in the window, and the user's commands on it. The work itself is the tools'. */
final class Session {
    private record State(Project project, @Nullable AdjustedProject result, ProjectView view) {}

    private List<String> warningsShown = List.of();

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

    void exportImage() {
        MapScene scene = workspace.map().scene();
        Viewport view = workspace.map().viewport();
        dialogs.outputFile("Export map", "map.png")
                .ifPresent(target -> write(
                        target,
                        (files, job) -> files.write(
                                target, temporary -> Files.write(temporary, MapImage.png(scene, view, job)))));
    }

    void runTool(Tool tool) {
        runTool(tool, arguments());
    }

    void close() {
        state = null;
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
        dialogs.ask(tool.title(), new ParameterForm(tool.parameters(), initial, dialogs))
                .ifPresent(arguments -> worker.run(
                        job -> {
                            arguments.check(tool.parameters());
                            return committing(files -> tool.run(arguments, files, job), job);
                        },
                        (result, warnings) -> {
                            status.say(tool.title() + ": done");
                            dialogs.report(tool.title(), result.report(), warnings);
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
