package org.osnowa.tool.builtin;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.LayerInput;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.layers.ResultLayers;
import org.osnowa.map.MapScene;
import org.osnowa.map.Styles;
import org.osnowa.report.AdjustmentSummary;
import org.osnowa.report.Values;

/** A project with its adjustment, ready to be shown and exported. */
public record AdjustedProject(Project project, Adjustment adjustment, ResultLayers layers) {
    /** A GeoPackage takes the input and the settings too, and so becomes the project file. */
    public List<Path> export(Path target, PendingFiles files, Job job) {
        LayerOutput output = new LayerOutput(target);
        project.protectInputs(files);
        List<Layer> written = new ArrayList<>(layers.all());
        if (output.isGeoPackage()) {
            // Reading the settings refuses a project of a newer format before it is overwritten.
            if (target.toFile().length() > 0) {
                ProjectSettings.among(LayerInput.open(List.of(target), null, Job.unwatched()));
            }
            written.add(requireNonNull(project.tables().points()).in(project.crs()));
            written.add(requireNonNull(project.tables().observations()));
            written.add(project.settings().layer());
        }
        return output.write(written, Styles::stored, Set.copyOf(ResultLayers.NAMES), files, job);
    }

    public ProjectView view(Job job) {
        Crs crs = layers.points().schema().crs();
        List<Layer> drawn = layers.all().stream()
                .sorted(Comparator.comparingInt(layer -> ResultLayers.NAMES.indexOf(layer.name())))
                .toList();
        return new ProjectView(
                MapScene.of(project.background(crs, job), drawn, layers.magnification(), crs, job),
                layers.points(),
                layers.observations(),
                AdjustmentSummary.headline(adjustment),
                AdjustmentSummary.verdict(adjustment));
    }

    Values values() {
        GlobalTest test = adjustment.test();
        Values values = new Values()
                .cellsOf(layers.summary())
                .number("sigma0", test == null ? null : test.sigma0())
                .rows("points", layers.points())
                .rows("observations", layers.observations());
        return layers.sheets() == null ? values : values.rows("sheets", layers.sheets());
    }
}
