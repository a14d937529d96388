package org.osnowa.edit.document;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.change.Revision;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.project.EpochTables;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.ProjectFile;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;
import org.osnowa.tool.ToolResult;

/** Runs a tool whose input may be the network as it is being edited. */
public final class ToolRun {
    private ToolRun() {}

    /** Where a file is given as the token, the tool reads a temporary copy of the project. */
    public static ToolResult of(
            Tool tool,
            Arguments given,
            String token,
            Revision open,
            @Nullable Analysis analysis,
            PendingFiles files,
            Job job) {
        List<Parameter<?>> taking = tool.parameters().stream()
                .filter(parameter -> given.texts(parameter).contains(token))
                .toList();
        if (taking.isEmpty()) {
            return run(tool, given, files, job);
        }
        Path copy;
        try {
            copy = Files.createTempDirectory("osnowa").resolve("open-network.gpkg");
        } catch (IOException problem) {
            throw FileProblem.writing(Path.of(System.getProperty("java.io.tmpdir")), problem);
        }
        try {
            // A later epoch that is shown is the tool's network; with the first go all the others.
            List<EpochTables> epochs = open.draft().shown() == 0
                    ? open.draft().epochs()
                    : List.of(open.draft().epoch());
            boolean whole = analysis != null && analysis.result() != null && !analysis.isPartial();
            List<Layer> results = whole
                    ? requireNonNull(analysis).forExport(job.part()).layers().all()
                    : List.of();
            new ProjectFile(open.project(), epochs, LayerStack.USUAL, results)
                    .save(copy, List.of(), List.of(), Map.of(), () -> {}, job);
            Arguments arguments = given;
            for (Parameter<?> parameter : taking) {
                arguments = arguments.with(
                        parameter,
                        given.texts(parameter).stream()
                                .map(text -> text.equals(token) ? copy.toString() : text)
                                .toList());
            }
            return run(tool, arguments, files, job);
        } finally {
            Stream.of(copy, copy.getParent()).forEach(left -> left.toFile().delete());
        }
    }

    private static ToolResult run(Tool tool, Arguments arguments, PendingFiles files, Job job) {
        arguments.check(tool.parameters());
        GuardedTool.declareFiles(tool, arguments, files, job);
        return tool.run(arguments, files, job);
    }
}
