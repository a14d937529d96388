package org.osnowa.command;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osnowa.core.Job;
import org.osnowa.edit.change.Draft;
import org.osnowa.edit.change.Proposal;
import org.osnowa.edit.change.Revision;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.project.AdjustedProject;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.Project;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.PlanOptions;
import org.osnowa.project.settings.Settings;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa design}. */
public final class DesignTool implements Guided, GuardedTool {
    private static final Parameter<Path> OUTPUT =
            Parameter.outputFile("NAME.gpkg, for a project file with the plan and its error ellipses.");

    @Override
    public String name() {
        return "design";
    }

    @Override
    public String title() {
        return tr("Plan from files");
    }

    @Override
    public String description() {
        return tr("Chooses a cheap set of planned observations that meets a tolerance and stays checked.");
    }

    @Override
    public String example() {
        return "points.csv --sights 400 --obstacles buildings.shp --tolerance 5 -o plan.gpkg";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(InputOptions.FILES),
                        PlanOptions.ALL,
                        List.<Parameter<?>>of(OUTPUT),
                        Settings.ALL.stream()
                                .filter(setting -> !setting.equals(DisplayOptions.TOLERANCE))
                                .toList())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public FormGuide guide(FormGuide usual) {
        return usual.first(PlanOptions.REDUNDANCY, PlanOptions.SETUP_COST, PlanOptions.SIGHT_COST)
                .knownAs(later("design, optimisation, pre-analysis, cheapest network"))
                .explainedIn("planning");
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        arguments.find(OUTPUT).ifPresent(LayerOutput::new);
        Project project = Project.open(arguments, job);
        Proposal proposal = Proposal.of(Revision.of(Draft.of(project), job), project.arguments(), job);
        Revision planned = Revision.of(proposal.draft(), job);
        planned.warnings().forEach(job::warn);
        AdjustedProject result = planned.project().adjust(job);
        String written = arguments
                .find(OUTPUT)
                .map(target -> "\n" + LayerOutput.wrote(result.export(target, project, files, job)))
                .orElse("");
        return proposal.result(result.layers().all(), written);
    }
}
