package org.osnowa.project;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osnowa.adjust.epochs.Comparison;
import org.osnowa.adjust.epochs.Epoch;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.UsageException;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.layers.ComparisonLayers;
import org.osnowa.map.MapScene;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.map.stack.StackLoader;
import org.osnowa.map.style.Styles;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.report.ComparisonReport;
import org.osnowa.report.ComparisonVerdict;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/**
 * A comparison of epochs, ready to be shown and exported.
 *
 * @param first the first epoch, as it is stored
 */
public record ComparedEpochs(Project first, List<EpochTables> epochs, Comparison comparison, ComparisonLayers layers) {
    /** Of files or folders, the earliest first. A project file in the first place brings the epochs that it stores. */
    public static ComparedEpochs of(Arguments arguments, Job job) {
        List<Path> files = arguments.all(InputOptions.FILES);
        List<String> names = namesOf(files);
        Project first = EpochTables.within(
                names.get(0),
                part -> {
                    Project project = EpochTables.open(files.get(0), arguments, part);
                    EpochTables.complete(project, part);
                    return project;
                },
                job);
        boolean isSeries = files.size() == 1
                || !StoredEpochs.names(first.tables().others()).isEmpty();
        List<EpochTables> epochs = new ArrayList<>();
        if (isSeries) {
            epochs.addAll(StoredEpochs.of(first, job));
        } else {
            epochs.add(EpochTables.of(first).named(names.get(0)).sharing(EpochOptions.STORED, arguments));
        }
        for (int k = 1; k < files.size(); k++) {
            String name = names.get(k);
            EpochTables next = (isSeries
                            ? EpochTables.joining(
                                    files.get(k), name, epochs.get(0).settings(), arguments, job)
                            : EpochTables.read(files.get(k), name, arguments, job))
                    .named(name);
            int known =
                    isSeries ? epochs.stream().map(EpochTables::name).toList().lastIndexOf(name) : -1;
            if (known < 1) {
                epochs.add(next);
            } else if (!epochs.set(known, next).hasTablesOf(next)) {
                job.warn(message(
                        "The epoch {0} of {1} is replaced by what {2} holds now.", name, files.get(0), files.get(k)));
            }
        }
        return of(first, epochs, job);
    }

    /** Of a project's epochs, of which the first is also given as it has been read. */
    public static ComparedEpochs of(Project first, List<EpochTables> epochs, Job job) {
        if (epochs.size() < 2) {
            throw new UsageException(message("A comparison needs two epochs or more, each one file or one folder."));
        }
        Arguments settings = epochs.get(0).settings();
        List<LocalDate> dates = EpochOptions.dates(
                settings, epochs.stream().map(EpochTables::name).toList());
        Set<String> named = EpochOptions.reference(settings);
        warnOfOtherSettings(epochs, job);
        EpochAdjuster adjuster = new EpochAdjuster(epochs, job);
        Set<String> reference = adjuster.reference(named);
        List<Epoch> adjusted = adjuster.adjust(reference, named);
        ComparisonVerdict.blunders(adjusted).forEach(job::warn);
        Comparison comparison = Comparison.of(adjusted, reference, job);
        ComparisonVerdict.doubts(comparison).forEach(job::warn);
        return new ComparedEpochs(first, epochs, comparison, new ComparisonLayers(comparison, dates, first.crs()));
    }

    /** Epochs that are reduced in different ways seem to have moved. */
    private static void warnOfOtherSettings(List<EpochTables> epochs, Job job) {
        for (Parameter<?> setting : AdjustmentOptions.OF_REDUCTIONS) {
            List<String> first = epochs.get(0).settings().texts(setting);
            epochs.stream()
                    .filter(epoch -> !epoch.settings().texts(setting).equals(first))
                    .findFirst()
                    .ifPresent(epoch -> job.warn(message(
                            "The epochs {0} and {1} differ in {2}, which can pass for a movement.",
                            epochs.get(0).name(), epoch.name(), new Message.Setting(setting.name()))));
        }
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
                allLayers(), values, new ComparisonReport(comparison, layers, first.angles()).asText() + ending);
    }

    /** In sentences, the main one first. */
    public List<String> verdict() {
        return ComparisonVerdict.lines(comparison);
    }

    public List<Layer> allLayers() {
        return Stream.concat(layers.tables().stream(), layers.features().stream())
                .toList();
    }

    /** A GeoPackage takes the epochs and the settings too, unless it holds another network. */
    public List<Path> export(Path target, PendingFiles files, Job job) {
        LayerOutput output = new LayerOutput(target);
        if (output.format() instanceof GeoPackageFormat) {
            if (!ProjectFile.holdsAnotherNetwork(target, first, files)) {
                new ProjectFile(first, epochs, ProjectMaps.stored(first).orElse(null), allLayers())
                        .stage(target, ComparisonLayers.NAMES, files, job);
                return List.of(target);
            }
            job.warn(message("{0} holds another network, so it takes the results alone, without the epochs.", target));
        }
        return output.write(allLayers(), Styles::stored, ComparisonLayers.NAMES, files, job);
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
                temporary ->
                        new ComparisonReport(comparison, layers, first.angles()).write(scene, plain, temporary, job));
    }
}
