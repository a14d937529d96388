package org.osnowa.project;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.InputLayer;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.project.settings.Settings;
import org.osnowa.tool.Arguments;

/**
 * The epochs of a project file. The first is its network. Each later one has its two tables under its number, and its
 * name and its settings in {@code osnowa_epochs}.
 */
public final class StoredEpochs {
    private static final String TABLE = "osnowa_epochs";
    private static final String MISSING = "file";

    private record Entry(int epoch, String key, String value) {}

    private StoredEpochs() {}

    /** The project's own network, then the later epochs that it stores or names by their paths. */
    public static List<EpochTables> of(Project project, Job job) {
        EpochTables first = EpochTables.of(project);
        Optional<StoredProject> stored = StoredProject.among(project.tables().others());
        List<EpochTables> later = new ArrayList<>();
        stored.ifPresent(file ->
                entries(file).forEach((number, options) -> later.add(read(file, number, options, project, job))));
        if (!later.isEmpty()) {
            // Its name is settled, whatever the project's file has been called since.
            first = first.named(project.arguments().find(EpochOptions.NAME).orElse(first.name()));
        }
        List<Path> paths = project.arguments().texts(EpochOptions.LATER).stream()
                .map(path -> stored.map(file -> file.located(path, job)).orElseGet(() -> Path.of(path)))
                .toList();
        List<String> names = ComparedEpochs.namesOf(paths);
        for (int k = 0; k < paths.size(); k++) {
            later.add(fromFile(paths.get(k), names.get(k), first.settings(), job));
        }
        return Stream.concat(Stream.of(first), later.stream()).toList();
    }

    /** Those of the later epochs of a project among these layers; none where there is none. */
    static List<String> names(List<InputLayer> layers) {
        return StoredProject.among(layers).stream()
                .flatMap(project -> entries(project).values().stream())
                .map(options -> options.getOrDefault(EpochOptions.NAME.name(), ""))
                .toList();
    }

    private static Map<Integer, Map<String, String>> entries(StoredProject project) {
        Map<Integer, Map<String, String>> entries = new TreeMap<>();
        project.table(TABLE).ifPresent(table -> {
            Schema schema = table.schema();
            for (Row row : table.rows()) {
                entries.computeIfAbsent(
                                (int) row.number(schema.indexOf("epoch")).orElse(0), any -> new HashMap<>())
                        .put(row.text(schema.indexOf("key")), row.text(schema.indexOf("value")));
            }
        });
        return entries;
    }

    private static EpochTables read(
            StoredProject file, int number, Map<String, String> options, Project project, Job job) {
        String name = options.getOrDefault(EpochOptions.NAME.name(), "");
        if (options.containsKey(MISSING)) {
            return fromFile(
                    file.located(options.get(MISSING), job),
                    name,
                    EpochTables.of(project).settings(),
                    job);
        }
        Function<String, Layer> table = kind -> file.table(tableName(number, kind))
                .map(layer -> layer.named(kind))
                .orElseThrow(() -> new DataException(message(
                        "{0} lacks the table {1} of its epoch {2}.", file.file(), tableName(number, kind), name)));
        Layer points = table.apply(NetworkTables.POINTS);
        Arguments settings = StoredSettings.under(
                project.given(), options, file, points.schema().crs(), job);
        return new EpochTables(name, points, table.apply(NetworkTables.OBSERVATIONS), EpochTables.bare(settings), null)
                .sharing(Settings.OF_ALL_EPOCHS, project.arguments());
    }

    /** One that cannot be read stays on the list, so that saving does not forget it. */
    private static EpochTables fromFile(Path file, String name, Arguments settings, Job job) {
        try {
            return EpochTables.read(file, name, settings, job).named(name);
        } catch (DataException unreadable) {
            job.warn(unreadable.message());
            return new EpochTables(name, EpochTables.EMPTY.points(), EpochTables.EMPTY.observations(), settings, file);
        }
    }

    /** The tables that store all epochs but the first; none where there is only one. */
    static List<Layer> layers(List<EpochTables> epochs, KeptFiles files) {
        List<Entry> entries = new ArrayList<>();
        List<Layer> layers = new ArrayList<>();
        for (int k = 1; k < epochs.size(); k++) {
            int number = k + 1;
            EpochTables epoch = epochs.get(k);
            entries.add(new Entry(number, EpochOptions.NAME.name(), epoch.name()));
            if (epoch.missing() != null) {
                entries.add(new Entry(number, MISSING, epoch.missing().toString()));
                continue;
            }
            StoredSettings.ofAdjustment(files.keep(epoch.settings()))
                    .forEach((key, value) -> entries.add(new Entry(number, key, value)));
            layers.add(epoch.points().named(tableName(number, NetworkTables.POINTS)));
            layers.add(epoch.observations().named(tableName(number, NetworkTables.OBSERVATIONS)));
        }
        if (!entries.isEmpty()) {
            layers.add(
                    0,
                    new LayerBuilder<>(TABLE, entries)
                            .integer("epoch", Entry::epoch)
                            .text("key", Entry::key)
                            .text("value", Entry::value)
                            .table());
        }
        return layers;
    }

    private static String tableName(int number, String kind) {
        return "osnowa_epoch_" + number + "_" + kind;
    }
}
