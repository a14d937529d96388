package org.osnowa.project;

import static org.osnowa.core.Message.message;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.SettingFile;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.geoid.GeoidFile;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.project.settings.GeoidChoice;
import org.osnowa.project.settings.PlanOptions;
import org.osnowa.project.settings.StandardFile;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/**
 * The copies that a project keeps of the files that its settings name, so that it gives the same result anywhere: a
 * part of the geoid's grid, a standard, a grid of datum shifts and a plan's obstacles. A stored setting names its copy.
 */
final class KeptFiles {
    private static final String TABLE = ProjectSettings.FILES_TABLE;

    /** So much of the geoid is kept around the points, for those that are added later. */
    private static final double GEOID_MARGIN_DEGREES = 0.25;

    private final Map<String, byte[]> copies = new LinkedHashMap<>();
    /** The copies by the settings and the texts that they were made for, since epochs share most. */
    private final Map<List<Object>, SettingFile> made = new HashMap<>();

    private final @Nullable StoredProject earlier;
    private final @Nullable Crs crs;
    private final Supplier<List<Position>> site;
    private final Job job;

    /**
     * @param earlier what the file holds now, whose copy is kept where the original is gone
     * @param site the latitudes and longitudes of the points
     */
    KeptFiles(@Nullable StoredProject earlier, @Nullable Crs crs, Supplier<List<Position>> site, Job job) {
        this.earlier = earlier;
        this.crs = crs;
        this.site = site;
        this.job = job;
    }

    /** The settings with a copy in place of each file. */
    Arguments keep(Arguments settings) {
        Arguments kept = keep(
                settings,
                GeoidChoice.PARAMETER,
                file -> GeoidFile.asGtx(GeoidFile.read(file, job).around(site.get(), GEOID_MARGIN_DEGREES)));
        kept = keep(kept, StandardFile.PARAMETER, KeptFiles::whole);
        kept = keep(kept, SystemOptions.TRANSFORMATION, KeptFiles::whole);
        return keep(kept, PlanOptions.OBSTACLES, file -> OpenSights.copyOf(file, crs, job.quiet()));
    }

    /** The settings with the project's copies behind the texts that name them. */
    static Arguments restore(Arguments settings, Arguments given, StoredProject project, Job job) {
        Arguments whole = restore(settings, GeoidChoice.PARAMETER, given, project, job);
        whole = restore(whole, StandardFile.PARAMETER, given, project, job);
        whole = restore(whole, SystemOptions.TRANSFORMATION, given, project, job);
        return restore(whole, PlanOptions.OBSTACLES, given, project, job);
    }

    /** None where nothing is kept. */
    Optional<Layer> table() {
        Schema schema = new Schema(
                TABLE,
                List.of(new Column("name", ColumnType.TEXT), new Column("contents", ColumnType.BINARY)),
                null,
                null);
        List<Row> rows = copies.entrySet().stream()
                .map(copy -> Row.of(null, copy.getKey(), copy.getValue()))
                .toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Layer(schema, rows));
    }

    private <T extends SettingFile.Holder<T>> Arguments keep(
            Arguments settings, Parameter<T> setting, Function<SettingFile, byte[]> copier) {
        T value = settings.find(setting).orElse(null);
        if (value == null || value.file().isEmpty()) {
            return settings;
        }
        T kept = value.withFile(made.computeIfAbsent(
                List.of(setting.name(), value.file().get()),
                any -> copy(value.file().get(), copier)));
        return settings.withValue(setting, kept.text(), kept);
    }

    /** A file that cannot be read must not keep the user's work from being saved. */
    private SettingFile copy(SettingFile file, Function<SettingFile, byte[]> copier) {
        byte[] contents;
        try {
            contents = file.kept().orElseGet(() -> copier.apply(file));
        } catch (DataException unreadable) {
            contents = earlier == null ? null : stored(earlier, file.name());
            job.warn(
                    contents == null
                            ? message(
                                    "The project keeps no copy of {0}, and will need that file. {1}",
                                    file.name(), unreadable.message())
                            : message(
                                    "The project keeps its earlier copy of {0}. {1}",
                                    file.name(), unreadable.message()));
            if (contents == null) {
                return file.absolute();
            }
        }
        String name = file.name();
        for (int number = 2; copies.containsKey(name) && !Arrays.equals(copies.get(name), contents); number++) {
            name = number + "-" + file.name();
        }
        copies.put(name, contents);
        return SettingFile.copy(name, contents);
    }

    private static byte[] whole(SettingFile file) {
        try {
            return Limits.bytesOf(file);
        } catch (IOException problem) {
            throw FileProblem.reading(file.path(), problem);
        }
    }

    private static <T extends SettingFile.Holder<T>> Arguments restore(
            Arguments settings, Parameter<T> setting, Arguments given, StoredProject project, Job job) {
        T value = settings.find(setting).orElse(null);
        SettingFile file = value == null ? null : value.file().orElse(null);
        if (value == null || file == null || file.contents() != null || (!file.isCopy() && given.has(setting))) {
            return settings;
        }
        if (!file.isCopy()) {
            return settings.with(
                    setting,
                    value.withFile(SettingFile.named(
                                    project.located(file.text(), job).toString()))
                            .text());
        }
        return settings.withValue(
                setting, value.text(), value.withFile(new SettingFile(file.text(), stored(project, file.name()))));
    }

    private static byte @Nullable [] stored(StoredProject project, String name) {
        Layer table = project.table(TABLE).orElse(null);
        if (table != null) {
            for (Row row : table.rows()) {
                if (row.text(table.schema().indexOf("name")).equals(name)
                        && row.value(table.schema().indexOf("contents")) instanceof byte[] contents) {
                    return contents;
                }
            }
        }
        return null;
    }
}
