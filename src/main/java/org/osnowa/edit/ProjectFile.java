package org.osnowa.edit;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.io.NetworkTables;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.geopackage.GeoPackageWriter;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.LayerStack;
import org.osnowa.map.StackTable;
import org.osnowa.map.Styles;
import org.osnowa.tool.builtin.AdjustedProject;
import org.osnowa.tool.builtin.Project;

/**
 * What a project's GeoPackage holds.
 *
 * @param result null where the revision has no whole result; earlier results are then removed from the file
 */
public record ProjectFile(
        Project project, LayerStack stack, @Nullable AdjustedProject result) {
    static final Set<String> TABLES = Set.of(NetworkTables.POINTS, NetworkTables.OBSERVATIONS);

    public static ProjectFile of(Revision revision, LayerStack stack, @Nullable Analysis analysis, Job job) {
        boolean whole =
                analysis != null && analysis.isOf(revision) && analysis.result() != null && !analysis.isPartial();
        return new ProjectFile(
                revision.project(), stack, whole ? requireNonNull(analysis).forExport(job) : null);
    }

    /**
     * Other layers in the target are kept.
     *
     * @param own the target's tables that the network was read from, which are replaced whoever wrote them
     * @param more settings beyond the options
     */
    public void write(Path target, Set<String> own, Map<String, String> more, Job job) {
        AdjustedProject.refuseNewerFormat(target);
        Map<String, String> options =
                new LinkedHashMap<>(project.settings(target).options());
        options.putAll(more);
        PendingFiles.committing(
                files -> {
                    GeoPackageWriter.update(target, files, job, writer -> {
                        AdjustedProject.resultNames().forEach(writer::removeResult);
                        writer.removeAll(GeoPackageWriter.Mark.MAP);
                        Stream.concat(
                                        result == null ? Stream.of() : result.layers().all().stream(),
                                        Stream.of(new ProjectSettings(options).layer()))
                                .forEach(layer -> writer.put(
                                        layer,
                                        GeoPackageWriter.Mark.RESULT,
                                        Styles.stored(layer).orElse(null)));
                        for (Layer table : project.storedTables()) {
                            if (own.contains(table.name())) {
                                writer.putEdited(table, Styles.stored(table).orElse(null));
                            } else {
                                writer.put(
                                        table,
                                        GeoPackageWriter.Mark.COPY,
                                        Styles.stored(table).orElse(null));
                            }
                        }
                        StackTable.layers(stack, target)
                                .forEach(layer -> writer.put(layer, GeoPackageWriter.Mark.MAP, null));
                    });
                    return target;
                },
                job);
    }
}
