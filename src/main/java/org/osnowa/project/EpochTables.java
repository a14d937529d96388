package org.osnowa.project;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.geopackage.GeoPackageDataStore;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.io.network.Axes;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.Instrument;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.Settings;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/**
 * One survey of a project: its two tables, and the settings that they are read and adjusted with.
 *
 * @param name for people; a date in it serves for velocities
 * @param missing for an epoch that a project knows only by a path that cannot be read, that path; its tables are empty
 */
public record EpochTables(
        String name,
        Layer points,
        Layer observations,
        Arguments settings,
        @Nullable Path missing) {
    public static final EpochTables EMPTY = new EpochTables(
            "",
            empty(NetworkTables.POINTS, GeometrySpec.flat(GeometryKind.POINT), NetworkColumn.ID, NetworkColumn.ROLE),
            empty(
                    NetworkTables.OBSERVATIONS,
                    null,
                    NetworkColumn.TYPE,
                    NetworkColumn.STATION,
                    NetworkColumn.BACKSIGHT,
                    NetworkColumn.TARGET,
                    NetworkColumn.VALUE,
                    NetworkColumn.UNIT,
                    NetworkColumn.SD),
            Arguments.NONE,
            null);

    private static Layer empty(String name, @Nullable GeometrySpec geometry, NetworkColumn... columns) {
        return new Layer(
                new Schema(
                        name, Arrays.stream(columns).map(NetworkColumn::column).toList(), geometry, null),
                List.of());
    }

    /** A table that the project lacks is empty. */
    public static EpochTables of(Project project) {
        return new EpochTables(
                nameOf(project.arguments()),
                requireNonNullElse(project.tables().points(), EMPTY.points),
                requireNonNullElse(project.tables().observations(), EMPTY.observations),
                bare(project.arguments()),
                null);
    }

    /** Without what served only to find the tables. */
    static Arguments bare(Arguments settings) {
        return settings.without(List.of(
                InputOptions.LAYERS, InputOptions.MAP, InputOptions.AXES, EpochOptions.LATER, EpochOptions.NAME));
    }

    /** Of the names of its file, of what that was saved from, and of its folder, the first that has a date. */
    private static String nameOf(Arguments arguments) {
        List<Path> files = arguments.all(InputOptions.FILES).stream()
                .map(file -> file.toAbsolutePath().normalize())
                .toList();
        List<String> names = new ArrayList<>(arguments.texts(EpochOptions.NAME));
        if (!files.isEmpty()) {
            String file = String.valueOf(files.get(0).getFileName());
            String folder = String.valueOf(
                    requireNonNullElse(files.get(0).getParent(), files.get(0)).getFileName());
            names.addAll(files.size() == 1 ? List.of(file, folder + "/" + file) : List.of(folder, file));
        }
        return names.stream()
                .filter(name -> EpochOptions.dateIn(name).isPresent())
                .findFirst()
                .orElse(names.isEmpty() ? "" : names.get(0));
    }

    /**
     * Reads a file or a folder as a later epoch, with the settings of another.
     *
     * @param name what its messages call it
     */
    static EpochTables read(Path file, String name, Arguments settings, Job job) {
        return within(
                        name,
                        part -> {
                            Project project = open(file, settings, part);
                            List<String> later =
                                    StoredEpochs.names(project.tables().others());
                            if (!later.isEmpty()) {
                                part.warn(message(
                                        "Only its first epoch is taken, without {0}. To take them all, name it first.",
                                        later));
                            }
                            return complete(project, part);
                        },
                        job)
                .sharing(Settings.OF_ALL_EPOCHS, settings);
    }

    /**
     * Reads a file or a folder as a further epoch of a series. What it says itself, as a project or by a table of
     * instruments, outranks the settings of the series.
     *
     * @param given what the user has asked for just now, which outranks both
     */
    public static EpochTables joining(Path file, String name, Arguments series, Arguments given, Job job) {
        boolean isProject = FileNames.extension(file).equals(GeoPackageFormat.EXTENSION)
                && Files.isRegularFile(file)
                && new GeoPackageDataStore(file, job.quiet()).layerNames().contains(ProjectSettings.TABLE);
        EpochTables own = read(file, name, isProject ? given : series.withAsIn(InputOptions.INSTRUMENT, given), job);
        List<String> instruments = new ArrayList<>(own.settings.texts(InputOptions.INSTRUMENT));
        for (String text : series.texts(InputOptions.INSTRUMENT)) {
            if (own.settings.all(InputOptions.INSTRUMENT).stream()
                    .noneMatch(listed -> listed.isNamed(Instrument.parse(text).name()))) {
                instruments.add(text);
            }
        }
        return own.with(own.settings.with(InputOptions.INSTRUMENT, instruments))
                .sharing(Settings.OF_ALL_EPOCHS, series);
    }

    /** Whether its tables have the same cells. */
    boolean hasTablesOf(EpochTables other) {
        Function<Layer, List<List<String>>> cells = table -> table.rows().stream()
                .map(row -> row.values().stream().map(Row::asText).toList())
                .toList();
        return cells.apply(points).equals(cells.apply(other.points))
                && cells.apply(observations).equals(cells.apply(other.observations));
    }

    static Project open(Path file, Arguments settings, Job job) {
        return Project.open(
                settings.without(List.of(AdjustmentOptions.FIX, EpochOptions.NAME, EpochOptions.LATER))
                        .with(InputOptions.FILES, file.toString()),
                job);
    }

    /** An epoch is a free network, so it needs no table of points. */
    static EpochTables complete(Project project, Job job) {
        NetworkTables tables = project.tables();
        if (tables.observations() == null
                || (tables.points() == null && tables.others().stream().anyMatch(Axes::leaveUnplaced))) {
            throw tables.incomplete();
        }
        Plausibility.ofUnusedLayers(tables, job);
        return of(project);
    }

    /** The work's warnings and its error say which epoch they are about. */
    static <T> T within(String name, Function<Job, T> work, Job job) {
        Job part = job.part();
        try {
            return work.apply(part);
        } catch (DataException problem) {
            throw new DataException(message("Epoch {0}: {1}", name, problem.message()), problem);
        } finally {
            part.messages().forEach(warning -> job.warn(message("Epoch {0}: {1}", name, warning)));
        }
    }

    /** Throws a {@link DataException} that says what cannot be read. */
    public Project project(Job job) {
        if (missing != null) {
            throw new DataException(
                    message("{0} cannot be read. Remove this epoch, and add it from where it is now.", missing));
        }
        return Project.of(new NetworkTables(points, observations, List.of(), List.of()), settings, job);
    }

    public EpochTables named(String other) {
        return new EpochTables(other, points, observations, settings, missing);
    }

    public EpochTables with(Arguments others) {
        return new EpochTables(name, points, observations, others, missing);
    }

    public EpochTables with(Layer otherPoints, Layer otherObservations) {
        return new EpochTables(name, otherPoints, otherObservations, settings, missing);
    }

    /** With these settings as they are in the other arguments. */
    public EpochTables sharing(List<Parameter<?>> shared, Arguments other) {
        Arguments own = settings;
        for (Parameter<?> setting : shared) {
            own = own.withAsIn(setting, other);
        }
        return with(own);
    }
}
