package org.osnowa.command;

import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osnowa.core.Job;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.field.CoordinateList;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.MapScene;
import org.osnowa.project.AdjustedProject;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.Project;
import org.osnowa.project.ProjectMaps;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.project.settings.Settings;
import org.osnowa.report.AdjustmentSummary;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa adjust}. */
public final class AdjustTool implements Guided, GuardedTool {
    public static final Parameter<Path> OUTPUT = Parameter.outputFile(
            "NAME.gpkg for a project file with the results; NAME.dxf or NAME.geojson; or a folder for shapefiles.");

    static final Parameter<Path> REPORT =
            Parameter.outputFile("report", "Report", "FILE.html", "A report to hand in, as one HTML file.");

    private static final Parameter<Path> LIST = Parameter.outputFile(
            "list", "Coordinate list", "FILE", "To load into an instrument: a .txt, .csv or .gsi file.");

    @Override
    public String name() {
        return "adjust";
    }

    @Override
    public String title() {
        return tr("Adjust files");
    }

    @Override
    public String description() {
        return tr("Adjusts a network by least squares.");
    }

    @Override
    public String example() {
        return "points.shp observations.dbf -o result.gpkg";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Settings.ofNetworkTool(OUTPUT, REPORT, LIST);
    }

    @Override
    public FormGuide guide(FormGuide usual) {
        return usual.first(REPORT, LIST).explainedIn("adjustment");
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        // An output of no known format is refused before the work, not after it.
        arguments.find(OUTPUT).ifPresent(LayerOutput::new);
        arguments.find(LIST).ifPresent(CoordinateList::check);
        Project project = Project.open(arguments, job);
        AdjustedProject result = project.adjust(job);
        List<Path> paths = new ArrayList<>(arguments
                .find(OUTPUT)
                .map(target -> result.export(target, files, job))
                .orElse(List.of()));
        arguments.find(REPORT).ifPresent(target -> {
            MapScene scene = ProjectMaps.withBackgrounds(project, ProjectMaps.adjusted(result, job), job);
            result.report(target, scene, job.messages(), files, job);
            paths.add(target);
        });
        arguments.find(LIST).ifPresent(target -> {
            result.list(target, files, job);
            paths.add(target);
        });
        String written = paths.isEmpty() ? "" : "\n" + LayerOutput.wrote(paths);
        return new ToolResult(
                result.layers().all(),
                result.values(),
                AdjustmentSummary.of(result.adjustment(), result.layers()) + written);
    }
}
