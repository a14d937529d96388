package org.osnowa.io;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/** The table that makes a GeoPackage a project: its format version, and the options that it was adjusted with. */
public record ProjectSettings(Map<String, String> options) {
    public static final String TABLE = "osnowa_project";

    /** Only the window makes a project's map. */
    public static final String MAP_TABLE = "osnowa_map";

    public static final String FILES_TABLE = "osnowa_files";

    /** The prefix alone would not do: a Polish user's own layer may well be called osnowa_pomiarowa. */
    private static final Pattern BOOKKEEPING =
            Pattern.compile("osnowa_(project|files|epochs|epoch_\\d+_(points|observations)|map(_\\d+)?)");

    private static final String VERSION_KEY = "format_version";
    private static final int VERSION = 2;

    /** Whether it is one of the tables in which a project keeps its settings, files, later epochs and map. */
    public static boolean isBookkeeping(String layer) {
        return BOOKKEEPING.matcher(layer).matches();
    }

    /** Empty where the layers include no such table. A project of a later format is refused. */
    public static Optional<ProjectSettings> among(List<InputLayer> layers) {
        return layers.stream().filter(layer -> layer.name().equals(TABLE)).map(ProjectSettings::read).toList().stream()
                .findFirst();
    }

    /** Where several files bring settings that differ. */
    public static void warnOfSeveral(List<InputLayer> layers, Job job) {
        List<InputLayer> tables =
                layers.stream().filter(layer -> layer.name().equals(TABLE)).toList();
        if (tables.stream().map(ProjectSettings::read).distinct().count() > 1) {
            job.warn(message(
                    "The files bring different settings; those of {0} are used.",
                    tables.get(0).file()));
        }
    }

    private static ProjectSettings read(InputLayer table) {
        Map<String, String> options = new LinkedHashMap<>();
        table.layer()
                .rows()
                .forEach(row -> options.put(
                        row.text(table.schema().indexOf("key")),
                        row.text(table.schema().indexOf("value"))));
        String version = requireNonNullElse(options.remove(VERSION_KEY), "");
        if (Decimals.parse(version)
                        .orElseThrow(() -> new DataException(message("{0} has no {1}", table.describe(), VERSION_KEY)))
                > VERSION) {
            throw new DataException(message(
                    "{0} was saved by a newer Osnowa (project format {1}; this one"
                            + " reads up to {2}). Please update Osnowa to open it.",
                    table.file(), version, VERSION));
        }
        return new ProjectSettings(options);
    }

    public Layer layer() {
        List<Row> rows = Stream.concat(
                        Stream.of(Row.of(null, VERSION_KEY, Integer.toString(VERSION))),
                        options.entrySet().stream().map(option -> Row.of(null, option.getKey(), option.getValue())))
                .toList();
        return new Layer(
                new Schema(
                        TABLE,
                        List.of(new Column("key", ColumnType.TEXT), new Column("value", ColumnType.TEXT)),
                        null,
                        null),
                rows);
    }
}
