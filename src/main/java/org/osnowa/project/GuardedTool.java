package org.osnowa.project;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osnowa.core.Job;
import org.osnowa.io.LayerInput;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;
import org.osnowa.tool.ToolResult;

/** A tool that learns its inputs and its named outputs from its arguments, even where a program runs it directly. */
public interface GuardedTool extends Tool {
    /** Does the job, as {@link #run} describes. */
    ToolResult work(Arguments arguments, PendingFiles files, Job job);

    @Override
    default ToolResult run(Arguments arguments, PendingFiles files, Job job) {
        declareFiles(this, arguments, files, job);
        return work(arguments, files, job);
    }

    /** Tells the guard of the files what the arguments name. The two shells do this for a plug-in's tool too. */
    static void declareFiles(Tool tool, Arguments arguments, PendingFiles files, Job job) {
        List<Path> named = new ArrayList<>();
        for (Parameter<?> parameter : tool.parameters()) {
            List<Path> paths = arguments.texts(parameter).stream()
                    .flatMap(GuardedTool::asPath)
                    .toList();
            if (parameter.kind() == Parameter.Kind.INPUT_FILES
                    || parameter.kind() == Parameter.Kind.INPUT_FILE
                    || parameter.placeholder().matches(".*\\|(FILE|GRID.gsb)")) {
                paths.stream().filter(Files::isRegularFile).forEach(file -> LayerInput.noteInput(file, job));
            } else if (parameter.kind() == Parameter.Kind.OUTPUT_FILE || !(tool instanceof GuardedTool)) {
                // A plug-in may take the name of its output as plain text.
                named.addAll(paths);
            }
        }
        files.guard().addInputsOf(job);
        files.guard().addNamed(named);
    }

    private static Stream<Path> asPath(String text) {
        try {
            return Stream.of(Path.of(text));
        } catch (InvalidPathException noFile) {
            return Stream.empty();
        }
    }
}
