package org.osnowa.project;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.adjust.SuspectControl;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.field.CoordinateList;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.layers.ComparisonLayers;
import org.osnowa.layers.ResultLayers;
import org.osnowa.map.MapScene;
import org.osnowa.map.style.Styles;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.project.settings.Settings;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.report.HtmlReport;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** A project with its adjustment, ready to be shown and exported. */
public record AdjustedProject(Project project, Adjustment adjustment, ResultLayers layers) {
    /** A GeoPackage takes the input and the settings too, and so becomes the project file. */
    public List<Path> export(Path target, PendingFiles files, Job job) {
        return export(target, project, files, job);
    }

    /** The same for a network that was made of an opened one, whose later epochs and map go into the file too. */
    public List<Path> export(Path target, Project opened, PendingFiles files, Job job) {
        LayerOutput output = new LayerOutput(target);
        if (!(output.format() instanceof GeoPackageFormat)) {
            return output.write(layers.all(), Styles::stored, Set.copyOf(ResultLayers.NAMES), files, job);
        }
        List<EpochTables> epochs = new ArrayList<>(StoredEpochs.of(opened, job));
        epochs.set(0, EpochTables.of(project).named(epochs.get(0).name()));
        if (epochs.size() == 1) {
            epochs = ProjectFile.continuedIn(target, epochs.get(0), job);
        }
        List<Layer> results = new ArrayList<>(storedLayers(job));
        Set<String> obsolete = new HashSet<>(OwnLayers.RESULTS);
        if (epochs.size() == 1) {
            obsolete.removeAll(ComparisonLayers.NAMES);
        } else {
            // The settings may have changed, and the file's comparison must follow them.
            try {
                results.addAll(ComparedEpochs.of(project, epochs, job.quiet()).allLayers());
            } catch (DataException problem) {
                job.warn(message(
                        "The epochs cannot be compared, so {0} has no displacements. {1}", target, problem.message()));
            }
        }
        new ProjectFile(project, epochs, ProjectMaps.stored(opened).orElse(null), results)
                .stage(target, obsolete, files, job);
        return List.of(target);
    }

    /** Its results in a project file, where a plan has its setups too. */
    public List<Layer> storedLayers(Job job) {
        return Stream.concat(layers.all().stream(), PlanSetups.of(this, job).stream())
                .toList();
    }

    public void list(Path target, PendingFiles files, Job job) {

        CoordinateList.write(target, List.of(layers.points()), files, job);
    }

    public void report(Path target, MapScene scene, List<Message> warnings, PendingFiles files, Job job) {

        Arguments arguments = project.arguments();

        List<String> names = arguments.all(InputOptions.FILES).stream()
                .map(file -> String.valueOf(file.toAbsolutePath().normalize().getFileName()))
                .toList();
        Crs crs = layers.points().schema().crs();
        List<List<String>> settings = new ArrayList<>(List.of(
                List.of(tr("Input"), String.join(", ", names)),
                List.of(tr("Coordinate system"), crs == null ? tr("none") : crs.label())));
        Settings.STORED.stream()
                .filter(parameter -> !parameter.equals(SystemOptions.CRS)
                        && !arguments.texts(parameter).isEmpty()
                        && isRelevant(parameter, warnings))
                .forEach(parameter -> settings.add(List.of(
                        parameter.label(),
                        arguments.texts(parameter).stream()
                                .map(text ->
                                        parameter.choices().contains(text) || parameter.kind() == Parameter.Kind.FLAG
                                                ? SettingNames.choice(parameter, text)
                                                : text)
                                .collect(joining("; ")))));

        files.write(
                target,
                temporary -> HtmlReport.write(
                        adjustment,
                        layers,
                        scene,
                        new HtmlReport.Context(
                                Words.list(names),
                                project.network(),
                                project.angles(),
                                settings,
                                warnings.stream().map(Message::toString).toList(),
                                text -> SettingNames.plain(text, List.of())),
                        temporary,
                        job));
    }

    /** A default deviation matters only where it was used, which a warning then says. */
    private static boolean isRelevant(Parameter<?> parameter, List<Message> warnings) {
        return !InputOptions.DEVIATIONS.containsValue(parameter)
                || warnings.stream().anyMatch(warning -> warning.cures().contains(parameter.name()));
    }

    public Values values() {
        GlobalTest test = adjustment.test();
        Values values = new Values()
                .cellsOf(layers.summary())
                .number("sigma0", test == null ? null : test.sigma0())
                .texts(
                        "suspect_points",
                        adjustment.suspectControl().stream()
                                .map(SuspectControl::id)
                                .toList())
                .rows("points", layers.points())
                .rows("observations", layers.observations());
        layers.extras().forEach(layer -> values.rows(layer.name(), layer));
        return values;
    }
}
