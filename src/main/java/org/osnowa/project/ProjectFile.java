package org.osnowa.project;

import static org.osnowa.core.Message.message;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerInput;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.format.LayerSet;
import org.osnowa.io.geopackage.GeoPackageDataStore;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.io.geopackage.GeoPackageWriter;
import org.osnowa.io.geopackage.GeoPackageWriter.Mark;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.network.SourceTable;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.ComparisonLayers;
import org.osnowa.layers.ResultLayers;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.map.stack.StackTable;
import org.osnowa.map.style.Styles;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.tool.Arguments;

/**
 * All that a project's GeoPackage holds, and the one way in which commands and the window write it.
 *
 * @param first the first epoch as it has been read, whose tables become {@code points} and {@code observations}
 * @param epochs that one, and any later ones
 * @param map null where there is none to store; the file's own then stays
 */
public record ProjectFile(
        Project first, List<EpochTables> epochs, @Nullable LayerStack map, List<Layer> results) {
    /**
     * For a command. The layers that the network was read from stay as they are; from elsewhere, it is copied.
     *
     * @param obsolete the results that go, unless they are written anew
     */
    public void stage(Path target, Set<String> obsolete, PendingFiles files, Job job) {
        Optional<StoredProject> earlier = storedIn(target);
        warnOfLostEpochs(target, epochs.stream().map(EpochTables::name).toList(), job);
        Consumer<GeoPackageWriter> rest = rest(target, earlier, StoredSettings.toReadAgain(first, target), job);
        List<Layer> copies = StoredSettings.isStoredIn(first.tables(), target) ? List.of() : tables();
        GeoPackageWriter.update(target, files, job, writer -> {
            requireUnchanged(target, writer);
            // Results of any other kind were computed from the network that is now replaced.
            boolean replaced = earlier.isPresent()
                    && obsolete.equals(ComparisonLayers.NAMES)
                    && !copies.stream().allMatch(writer::holds);
            (replaced ? OwnLayers.RESULTS : obsolete).forEach(writer::removeResult);
            putResults(writer);
            copies.forEach(
                    table -> writer.put(table, Mark.COPY, Styles.stored(table).orElse(null)));
            rest.accept(writer);
        });
    }

    /**
     * For the window: writes the file at once.
     *
     * @param edited the target's layers that the network was read from, which are edited whoever wrote them
     * @param obsolete the results that go, beside those that are written anew
     * @param more settings beyond the options
     * @param check runs first, once the file is locked, and may refuse the change
     */
    public void save(
            Path target,
            List<SourceTable> edited,
            Collection<String> obsolete,
            Map<String, String> more,
            Runnable check,
            Job job) {
        Map<String, String> options = StoredSettings.toReadAgain(edited);
        options.putAll(more);
        Consumer<GeoPackageWriter> rest = rest(target, storedIn(target), options, job);
        try (PendingFiles files = new PendingFiles()) {
            GeoPackageWriter.update(target, files, job, writer -> {
                check.run();
                obsolete.forEach(writer::removeResult);
                putResults(writer);
                tables().forEach(table -> save(table, edited, writer));
                rest.accept(writer);
            });
            job.stopIfCancelled();
            files.commit();
        }
    }

    /** The results in the target that this project has no longer. */
    public List<String> resultsOnlyIn(Path target) {
        Set<String> present = results.stream().map(Layer::name).collect(Collectors.toSet());
        return target.toFile().length() == 0
                ? List.of()
                : new GeoPackageDataStore(target, Job.unwatched())
                        .results().stream()
                                .filter(name -> OwnLayers.RESULTS.contains(name) && !present.contains(name))
                                .toList();
    }

    /** For each of the user's own layers that saving would give new columns, their names. */
    public Map<String, List<String>> addedColumns(List<SourceTable> edited) {
        Map<String, List<String>> added = new LinkedHashMap<>();
        for (Layer table : tables()) {
            SourceTable.of(table.name(), edited)
                    .filter(source -> Files.exists(source.file()))
                    .ifPresent(source -> added.put(source.layer(), source.addedColumns(table)));
        }
        added.values().removeIf(List::isEmpty);
        return added;
    }

    /** Whether it has a network that is neither the first epoch's source nor part of an earlier comparison. */
    static boolean holdsAnotherNetwork(Path target, Project first, PendingFiles files) {
        if (target.toFile().length() == 0
                || first.tables().used().stream().anyMatch(layer -> PendingFiles.isSame(layer.file(), target))) {
            return false;
        }
        List<InputLayer> layers = layersOf(target);
        boolean isComparison = !StoredEpochs.names(layers).isEmpty();
        return files.guard().isInput(target)
                || (!isComparison
                        && layers.stream()
                                .anyMatch(layer -> NetworkTables.holdsObservations(layer.schema())
                                        || layer.name().equalsIgnoreCase(NetworkTables.POINTS)));
    }

    /** A project of a later format is refused. */
    private static Optional<StoredProject> storedIn(Path target) {
        return StoredProject.among(layersOf(target));
    }

    private static List<InputLayer> layersOf(Path target) {
        return target.toFile().length() == 0 ? List.of() : LayerInput.open(List.of(target), null, Job.unwatched());
    }

    private static void warnOfLostEpochs(Path target, List<String> kept, Job job) {
        List<String> lost = new ArrayList<>(StoredEpochs.names(layersOf(target)));
        lost.removeAll(kept);
        if (!lost.isEmpty()) {
            job.warn(message(
                    "The {1|epoch|epochs} {1} of {0} {1|is|are} not part of this project, and {1|is|are} removed.",
                    target, lost));
        }
    }

    /** The epochs of a series in the target that begins with this very network; else this network alone. */
    static List<EpochTables> continuedIn(Path target, EpochTables network, Job job) {
        List<InputLayer> layers = layersOf(target);
        if (!StoredEpochs.names(layers).isEmpty()) {
            List<EpochTables> stored =
                    new ArrayList<>(StoredEpochs.of(Project.of(layers, Arguments.NONE, Job.unwatched()), job.quiet()));
            if (stored.get(0).hasTablesOf(network)) {
                stored.set(
                        0,
                        network.named(stored.get(0).name())
                                .sharing(EpochOptions.STORED, stored.get(0).settings()));
                return stored;
            }
        }
        return List.of(network);
    }

    /** For {@code convert}: a project's layers take the place of all that belongs to the project in the target. */
    public static void copy(List<InputLayer> source, List<Layer> layers, Path target, PendingFiles files, Job job) {
        warnOfLostEpochs(target, StoredEpochs.names(source), job);
        Set<String> results = new HashSet<>(OwnLayers.RESULTS);
        results.add(ProjectSettings.TABLE);
        GeoPackageWriter.update(target, files, job, writer -> {
            writer.removeAll(ProjectSettings::isBookkeeping);
            GeoPackageFormat.write(new LayerSet(layers, Styles::stored, results), writer);
        });
    }

    private List<Layer> tables() {
        Layer points = epochs.get(0).points();
        return List.of(
                points.schema().crs() == null ? points.in(first.crs()) : points,
                epochs.get(0).observations());
    }

    private void putResults(GeoPackageWriter writer) {
        results.forEach(
                layer -> writer.put(layer, Mark.RESULT, Styles.stored(layer).orElse(null)));
    }

    private void requireUnchanged(Path target, GeoPackageWriter writer) {
        List<InputLayer> read = new ArrayList<>(first.tables().used());
        first.tables().others().stream()
                .filter(layer -> ProjectSettings.isBookkeeping(layer.name()))
                .forEach(read::add);
        for (InputLayer layer : read) {
            if (PendingFiles.isSame(layer.file(), target)
                    && layer.stamp().isStale()
                    && layer.asStored().isRead()
                    && !writer.holds(layer.asStored().layer())) {
                throw new DataException(message(
                        "{0} has changed since it was read, and writing it now would undo that. Adjust again first.",
                        target));
            }
        }
    }

    private void save(Layer table, List<SourceTable> edited, GeoPackageWriter writer) {
        SourceTable source = SourceTable.of(table.name(), edited).orElse(null);
        if (source == null) {
            writer.put(table, Mark.COPY, Styles.stored(table).orElse(null));
            return;
        }
        source.save(table, tables().get(0), writer);
        if (!source.layer().equalsIgnoreCase(table.name())) {
            writer.refreshCopy(table);
        }
    }

    /**
     * Writes the settings, the later epochs, the copies of files and the map. They are read before the file is locked.
     */
    private Consumer<GeoPackageWriter> rest(
            Path target, Optional<StoredProject> earlier, Map<String, String> more, Job job) {
        KeptFiles kept = new KeptFiles(earlier.orElse(null), first.crs(), () -> site(job.quiet()), job);
        Map<String, String> options =
                StoredSettings.ofProject(kept.keep(epochs.get(0).settings())
                        .with(EpochOptions.NAME, epochs.get(0).name()));
        options.putAll(more);
        List<Layer> parts = new ArrayList<>(StoredEpochs.layers(epochs, kept));
        kept.table().ifPresent(parts::add);
        List<Layer> drawn = map == null ? List.of() : StackTable.layers(map, target);
        return writer -> {
            writer.removeAll(
                    name -> ProjectSettings.isBookkeeping(name) && (map != null || !name.startsWith(StackTable.NAME)));
            writer.put(new ProjectSettings(options).layer(), Mark.RESULT, null);
            parts.forEach(layer -> writer.put(layer, Mark.PART, null));
            drawn.forEach(layer -> writer.put(layer, Mark.MAP, null));
        };
    }

    /** The latitudes and longitudes of all epochs' points; none where some may lie anywhere, for want of a result. */
    private List<Position> site(Job job) {
        List<Position> places = new ArrayList<>();
        for (Layer layer : results) {
            Crs crs = layer.schema().crs();
            if (crs != null
                    && Set.of(ResultLayers.POINTS, ComparisonLayers.POINTS).contains(layer.name())) {
                layer.rows().stream()
                        .flatMap(row -> Stream.ofNullable(row.geometry()))
                        .forEach(point ->
                                places.add(crs.projection().toGeographic(Shapes.position(point.getCoordinate()))));
            }
        }
        boolean adjusted = !places.isEmpty();
        for (int k = 0; k < epochs.size(); k++) {
            Project project = k == 0 || epochs.get(k).missing() != null
                    ? first
                    : epochs.get(k).project(job);
            Crs crs = project.crs();
            List<Position> given = project.network().points().stream()
                    .flatMap(point -> Stream.ofNullable(point.position()))
                    .toList();
            if (crs == null
                    || crs.isGeographic()
                    || (!adjusted && given.size() < project.network().points().size())) {
                return List.of();
            }
            given.forEach(position -> places.add(crs.projection().toGeographic(position)));
        }
        return places;
    }
}
