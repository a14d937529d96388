package org.osnowa.project;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.InputLayer;
import org.osnowa.io.network.ColumnMap;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.network.SourceTable;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.PlanOptions;
import org.osnowa.project.settings.Settings;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** Carries settings from a project file into the arguments, and back. */
final class StoredSettings {
    private static final List<Parameter<?>> READ = Stream.of(
                    Settings.STORED,
                    EpochOptions.STORED,
                    PlanOptions.STORED,
                    List.<Parameter<?>>of(EpochOptions.NAME, EpochOptions.LATER, InputOptions.MAP, InputOptions.AXES))
            .flatMap(List::stream)
            .toList();

    private StoredSettings() {}

    /** A project that was adjusted in place goes on reading the user's own layers, and any files that join it. */
    static List<String> layers(List<InputLayer> layers, Optional<StoredProject> stored, Job job) {
        List<String> own = stored.map(project -> project.settings().options().get(InputOptions.LAYERS.name()))
                .map(InputOptions.LAYERS.parser())
                .orElse(List.of());
        if (own.isEmpty()) {
            return own;
        }
        Path file = stored.orElseThrow().file();
        job.warn(message(
                "The network of {0} is read from its {1|layer|layers} {1}{2}",
                file,
                own,
                layers.stream()
                                .anyMatch(layer ->
                                        layer.name().equals(NetworkTables.POINTS) && !own.contains(layer.name()))
                        ? tr(", of which points and observations are only copies.")
                        : "."));
        return Stream.concat(
                        own.stream(),
                        layers.stream()
                                .filter(layer -> !layer.file().equals(file))
                                .map(InputLayer::name))
                .toList();
    }

    /**
     * The given arguments, with stored options where those are silent.
     *
     * @param declared the system that the points declare, which outranks a stored one unless it counts degrees
     */
    static Arguments under(
            Arguments given, Map<String, String> options, StoredProject project, @Nullable Crs declared, Job job) {
        boolean hasCrs = declared != null && !declared.isGeographic();
        Arguments arguments = given;
        for (Parameter<?> parameter : READ) {
            String text = options.get(parameter.name());
            if (text != null && !given.has(parameter) && !(parameter.equals(SystemOptions.CRS) && hasCrs)) {
                arguments = arguments.with(parameter, text);
            }
        }
        return KeptFiles.restore(arguments, given, project, job);
    }

    /** Defaults are stored too, so that the file gives the same result whatever later releases prefer. */
    static Map<String, String> ofAdjustment(Arguments settings) {
        return texts(Settings.STORED, settings);
    }

    /** With those of the comparison and the plan. */
    static Map<String, String> ofProject(Arguments settings) {
        Map<String, String> options = ofAdjustment(settings);
        options.putAll(texts(List.of(EpochOptions.NAME), settings));
        options.putAll(texts(EpochOptions.STORED, settings));
        if (PlanOptions.areIn(settings)) {
            options.putAll(texts(PlanOptions.STORED, settings));
        }
        return options;
    }

    private static Map<String, String> texts(List<Parameter<?>> parameters, Arguments settings) {
        Map<String, String> options = new LinkedHashMap<>();
        parameters.stream()
                .filter(parameter -> !settings.texts(parameter).isEmpty())
                .forEach(parameter -> options.put(parameter.name(), String.join(";", settings.texts(parameter))));
        return options;
    }

    /** The options by which layers that were read from the target, and stay as they are, are found again. */
    static Map<String, String> toReadAgain(Project project, Path target) {
        Arguments arguments = project.arguments();
        NetworkTables tables = project.tables();
        Map<String, String> options = new LinkedHashMap<>();
        List<String> names = tables.used().stream().map(InputLayer::name).toList();
        if (tables.used().stream().allMatch(layer -> PendingFiles.isSame(layer.file(), target))
                && !Set.of(NetworkTables.POINTS, NetworkTables.OBSERVATIONS).containsAll(names)) {
            options.put(InputOptions.LAYERS.name(), String.join(",", names));
            Stream.of(InputOptions.MAP, InputOptions.AXES)
                    .forEach(parameter ->
                            arguments.texts(parameter).forEach(text -> options.put(parameter.name(), text)));
        }
        if (isStoredIn(tables, target)) {
            Map<String, String> columns = new LinkedHashMap<>(
                    SourceTable.columnMap(SourceTable.among(tables.used())).sources());
            arguments.find(InputOptions.MAP).ifPresent(map -> columns.putAll(map.sources()));
            if (!columns.isEmpty()) {
                options.put(InputOptions.MAP.name(), new ColumnMap(columns).text());
            }
        }
        return options;
    }

    /** The same for layers that are edited in place. */
    static Map<String, String> toReadAgain(List<SourceTable> sources) {
        Map<String, String> options = new LinkedHashMap<>();
        if (sources.stream().anyMatch(source -> !source.layer().equalsIgnoreCase(source.table()))) {
            options.put(
                    InputOptions.LAYERS.name(),
                    Stream.of(NetworkTables.POINTS, NetworkTables.OBSERVATIONS)
                            .map(table -> SourceTable.of(table, sources)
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

    /** Whether the two tables are this file's layers of the usual names, which then need no copies. */
    static boolean isStoredIn(NetworkTables tables, Path target) {
        return tables.used().size() == 2
                && tables.used().stream().allMatch(layer -> PendingFiles.isSame(layer.file(), target))
                && SourceTable.among(tables.used()).stream()
                                .filter(source -> source.layer().equals(source.table()))
                                .count()
                        == 2;
    }
}
