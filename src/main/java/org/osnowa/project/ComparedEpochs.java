package org.osnowa.project;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osnowa.adjust.epochs.Comparison;
import org.osnowa.adjust.epochs.Epoch;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.UsageException;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.layers.ComparisonLayers;
import org.osnowa.map.MapScene;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.map.stack.StackLoader;
import org.osnowa.map.style.Styles;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.report.ComparisonReport;
import org.osnowa.report.ComparisonVerdict;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.ToolResult;

/** A comparison of epochs, ready to be shown and exported. */
public record ComparedEpochs(List<Project> projects, Comparison comparison, ComparisonLayers layers) {
    /** Of files or folders, the earliest first. A project file alone brings the epochs that it stores. */
    public static ComparedEpochs of(Arguments arguments, Job job) {
        List<Path> files = arguments.all(InputOptions.FILES);
        String name = namesOf(files).get(0);
        Project first = EpochAdjuster.within(name, part -> EpochAdjuster.open(files.get(0), arguments, part), job);
        return files.size() == 1
                ? of(first, name, job)
                : of(first, files.subList(1, files.size()), namesOf(files), arguments, job);
    }

    /** Of a project and the later epochs that it stores, which are read with its settings. */
    public static ComparedEpochs of(Project first, String name, Job job) {
        List<Path> later = first.arguments().all(EpochOptions.LATER);
        return of(
                first,
                later,
                Stream.concat(Stream.of(name), namesOf(later).stream()).toList(),
                first.arguments(),
                job);
    }

    private static ComparedEpochs of(Project first, List<Path> later, List<String> names, Arguments settings, Job job) {
        if (later.isEmpty()) {
            throw new UsageException(message("A comparison needs two epochs or more, each one file or one folder."));
        }
        List<LocalDate> dates = EpochOptions.dates(settings, names);
        Set<String> named = EpochOptions.reference(settings);
        EpochAdjuster adjuster = new EpochAdjuster(first, later, names, settings, job);
        Set<String> reference = adjuster.reference(named);
        List<Epoch> epochs = adjuster.adjust(reference, named);
        ComparisonVerdict.blunders(epochs).forEach(job::warn);
        Comparison comparison = Comparison.of(epochs, reference, job);
        ComparisonVerdict.doubts(comparison).forEach(job::warn);
        return new ComparedEpochs(
                adjuster.projects(), comparison, new ComparisonLayers(comparison, dates, first.crs()));
    }

    /** As short as tells them apart. */
    public static List<String> namesOf(List<Path> files) {
        List<String> names = files.stream()
                .map(file -> String.valueOf(file.toAbsolutePath().normalize().getFileName()))
                .toList();
        return Set.copyOf(names).size() == names.size()
                ? names
                : files.stream().map(Path::toString).toList();
    }

    public ToolResult result(String ending) {
        Values values = new Values();
        List<Layer> tables = layers.tables();
        tables.forEach(table -> values.rows(table.name(), table));
        values.texts("stable", comparison.stable()).texts("unstable", comparison.unstable());
        return new ToolResult(
                Stream.concat(tables.stream(), layers.features().stream()).toList(),
                values,
                new ComparisonReport(comparison, layers, projects.get(0).angles()).asText() + ending);
    }

    /** In sentences, the main one first. */
    public List<String> verdict() {
        return ComparisonVerdict.lines(comparison);
    }

    public List<Path> export(Path target, PendingFiles files, Job job) {

        List<Layer> all = Stream.concat(layers.tables().stream(), layers.features().stream())
                .toList();
        return new LayerOutput(target).write(all, Styles::stored, ComparisonLayers.NAMES, files, job);
    }

    public void report(Path target, List<Message> warnings, PendingFiles files, Job job) {

        LayerStack stack = new LayerStack(List.of());
        for (Layer layer :
                layers.features().stream().filter(any -> !any.rows().isEmpty()).toList()) {
            stack = stack.with(layer.name(), new LayerStack.Source.Held(layer));
        }
        MapScene scene = new StackLoader().scene(stack, MapScene.EMPTY, job);
        List<String> plain = warnings.stream()
                .map(warning -> SettingNames.plain(warning.toString(), EpochOptions.STORED))
                .toList();
        files.write(
                target,
                temporary -> new ComparisonReport(
                                comparison, layers, projects.get(0).angles())
                        .write(scene, plain, temporary, job));
    }
}
