package org.osnowa.edit.document;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.change.Revision;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.geopackage.GeoPackageWriter;
import org.osnowa.io.network.ColumnMap;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.network.SourceTable;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.map.stack.StackTable;
import org.osnowa.map.style.Styles;
import org.osnowa.project.AdjustedProject;
import org.osnowa.project.Project;
import org.osnowa.project.StoredSettings;
import org.osnowa.project.settings.InputOptions;

/**
 * What a project's GeoPackage holds.
 *
 * @param result null where the revision has no whole result; earlier results are then removed from the file
 */
public record ProjectFile(
        Project project, LayerStack stack, @Nullable AdjustedProject result) {

    public static ProjectFile of(Revision revision, LayerStack stack, @Nullable Analysis analysis, Job job) {
        boolean whole =
                analysis != null && analysis.isOf(revision) && analysis.result() != null && !analysis.isPartial();
        return new ProjectFile(
                revision.project(), stack, whole ? requireNonNull(analysis).forExport(job) : null);
    }

    /**
     * Other layers in the target are kept.
     *
     * @param sources the target's layers that the network was read from, which are edited whoever wrote them
     * @param more settings beyond the options
     */
    public void write(Path target, List<SourceTable> sources, Map<String, String> more, Job job) {
        AdjustedProject.refuseNewerFormat(target);
        Map<String, String> options =
                new LinkedHashMap<>(StoredSettings.of(project, target).options());
        options.putAll(reading(sources));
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
                        project.storedTables().forEach(table -> store(table, sources, writer));
                        StackTable.layers(stack, target)
                                .forEach(layer -> writer.put(layer, GeoPackageWriter.Mark.MAP, null));
                    });
                    return target;
                },
                job);
    }

    private void store(Layer table, List<SourceTable> sources, GeoPackageWriter writer) {
        SourceTable source = sourceOf(table.name(), sources).orElse(null);
        if (source == null) {
            writer.put(table, GeoPackageWriter.Mark.COPY, Styles.stored(table).orElse(null));
            return;
        }
        source.save(table, project.storedTables().get(0), writer);
        if (!source.layer().equalsIgnoreCase(table.name())) {
            writer.refreshCopy(table);
        }
    }

    private static Optional<SourceTable> sourceOf(String table, List<SourceTable> sources) {
        return sources.stream().filter(source -> source.table().equals(table)).findFirst();
    }

    /** The settings by which the user's own layers and columns are found again. */
    private static Map<String, String> reading(List<SourceTable> sources) {
        Map<String, String> options = new LinkedHashMap<>();
        if (sources.stream().anyMatch(source -> !source.layer().equalsIgnoreCase(source.table()))) {
            options.put(
                    InputOptions.LAYERS.name(),
                    Stream.of(NetworkTables.POINTS, NetworkTables.OBSERVATIONS)
                            .map(table -> sourceOf(table, sources)
                                    .map(SourceTable::layer)
                                    .orElse(table))
                            .collect(joining(",")));
        }
        ColumnMap columns = SourceTable.columnMap(sources);
        if (!columns.sources().isEmpty()) {
            options.put(InputOptions.MAP.name(), columns.text());
        }
        return options;
    }
}
