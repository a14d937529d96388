package org.osnowa.command;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osnowa.core.Job;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.project.ComparedEpochs;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.project.settings.Settings;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa compare}. */
public final class CompareTool implements Guided, GuardedTool {
    private static final Parameter<Path> EPOCHS = Parameter.inputFiles(
                    "The epochs, the earliest first: a file or a folder for each.")
            .labelled(later("Epochs"));
    private static final Parameter<Path> OUTPUT =
            Parameter.outputFile("NAME.gpkg, NAME.dxf or NAME.geojson; or a folder for shapefiles.");

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String title() {
        return tr("Compare files of epochs");
    }

    @Override
    public String description() {
        return tr("Finds which points moved between surveys of one network.");
    }

    @Override
    public String example() {
        return "2024 2025 --reference 1,2,3,4 -o movements.gpkg";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        Stream.of(EPOCHS, EpochOptions.REFERENCE, EpochOptions.DATES, OUTPUT, AdjustTool.REPORT),
                        Settings.ofAnEpoch().stream())
                .toList();
    }

    @Override
    public FormGuide guide(FormGuide usual) {
        return usual.first(EpochOptions.DATES, AdjustTool.REPORT)
                .knownAs(later("deformation, monitoring, displacement, settlement, congruence"))
                .explainedIn("epochs");
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        arguments.find(OUTPUT).ifPresent(LayerOutput::new);
        ComparedEpochs compared = ComparedEpochs.of(arguments, job);
        List<Path> paths = new ArrayList<>();
        arguments.find(OUTPUT).ifPresent(target -> paths.addAll(compared.export(target, files, job)));
        arguments.find(AdjustTool.REPORT).ifPresent(target -> {
            compared.report(target, job.messages(), files, job);
            paths.add(target);
        });
        return compared.result(paths.isEmpty() ? "" : "\n" + LayerOutput.wrote(paths));
    }
}
