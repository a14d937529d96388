package org.osnowa.project;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osnowa.core.Job;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.network.ColumnMap;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.network.SourceTable;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.Settings;
import org.osnowa.project.settings.StandardFile;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** Carries settings from a project file into the arguments, and back. */
public final class StoredSettings {
    private StoredSettings() {}

    /** A project that was adjusted in place goes on reading the user's own layers, and any files that join it. */
    static List<String> layers(List<InputLayer> layers, Optional<ProjectSettings> stored, Job job) {
        List<String> own = stored.map(settings -> settings.options().get(InputOptions.LAYERS.name()))
                .map(InputOptions.LAYERS.parser())
                .orElse(List.of());
        if (own.isEmpty()) {
            return own;
        }
        Path file = layers.stream()
                .filter(layer -> layer.name().equals(ProjectSettings.TABLE))
                .findFirst()
                .orElseThrow()
                .file();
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

    static Arguments under(Arguments given, ProjectSettings settings, boolean layersHaveCrs) {
        Arguments arguments = given;
        for (Parameter<?> parameter : Stream.of(
                        Settings.STORED,
                        EpochOptions.STORED,
                        List.<Parameter<?>>of(InputOptions.MAP, InputOptions.AXES))
                .flatMap(List::stream)
                .toList()) {
            String text = settings.options().get(parameter.name());
            if (text != null && !given.has(parameter) && !(parameter.equals(SystemOptions.CRS) && layersHaveCrs)) {
                arguments = arguments.with(parameter, text);
            }
        }
        return arguments;
    }

    /** Defaults are stored too, so that the file gives the same result whatever later releases prefer. */
    public static ProjectSettings of(Project project, Path target) {
        Arguments arguments = project.arguments();
        NetworkTables tables = project.tables();
        Map<String, String> options = new LinkedHashMap<>();
        Stream.concat(Settings.STORED.stream(), EpochOptions.STORED.stream())
                .filter(parameter -> !arguments.texts(parameter).isEmpty())
                .forEach(parameter -> options.put(parameter.name(), String.join(";", arguments.texts(parameter))));
        arguments
                .find(SystemOptions.TRANSFORMATION)
                .ifPresent(choice -> options.put(SystemOptions.TRANSFORMATION.name(), choice.text()));
        arguments
                .find(AdjustmentOptions.GEOID)
                .ifPresent(choice -> options.put(AdjustmentOptions.GEOID.name(), choice.stored()));
        arguments
                .find(StandardFile.PARAMETER)
                .ifPresent(choice -> options.put(StandardFile.PARAMETER.name(), choice.stored()));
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
        return new ProjectSettings(options);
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
