package org.osnowa.io.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.Job;
import org.osnowa.io.InputLayer;
import org.osnowa.io.geopackage.GeoPackageDataStore;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.io.geopackage.GeoPackageWriter;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Schema;

/**
 * The layer of a GeoPackage that one of the network's tables was read from, and that saving therefore edits.
 *
 * @param table {@link NetworkTables#POINTS} or {@link NetworkTables#OBSERVATIONS}
 * @param located whether the layer has a geometry column, or may have
 * @param storedNames for each column that was given another name on reading, its name in the file
 */
public record SourceTable(String table, Path file, String layer, boolean located, Map<String, String> storedNames) {
    /** Both tables of a project file that Osnowa wrote. */
    public static List<SourceTable> usual(Path file) {
        return Stream.of(NetworkTables.POINTS, NetworkTables.OBSERVATIONS)
                .map(table -> new SourceTable(table, file, table, true, Map.of()))
                .toList();
    }

    /** None for a table that was joined from layers of other names, unfolded from a field book or read from a view. */
    public static List<SourceTable> among(List<InputLayer> used) {
        return Stream.of(NetworkTables.POINTS, NetworkTables.OBSERVATIONS)
                .flatMap(table -> {
                    List<InputLayer> parts = used.stream()
                            .filter(layer -> NetworkTables.holdsObservations(layer.schema())
                                    == table.equals(NetworkTables.OBSERVATIONS))
                            .toList();
                    return parts.stream()
                            .filter(layer -> parts.size() == 1 || layer.name().equalsIgnoreCase(table))
                            .filter(SourceTable::isEditable)
                            .map(layer -> new SourceTable(
                                    table,
                                    layer.file(),
                                    layer.name(),
                                    layer.storedSchema().geometry() != null,
                                    storedNames(layer)));
                })
                .toList();
    }

    /** The one among them that this table of the network was read from. */
    public static Optional<SourceTable> of(String table, List<SourceTable> sources) {
        return sources.stream().filter(source -> source.table.equals(table)).findFirst();
    }

    private static boolean isEditable(InputLayer layer) {
        return layer.format() instanceof GeoPackageFormat
                && !NetworkTables.isResult(layer)
                && FieldBook.typeColumns(layer.storedSchema()).isEmpty()
                // The settings that name the layer and its columns are lists with commas.
                && !(layer.name() + String.join("", storedNames(layer).values())).contains(",")
                && new GeoPackageDataStore(layer.file(), Job.unwatched()).isEditable(layer.name());
    }

    /** Renaming keeps every column in its place. */
    private static Map<String, String> storedNames(InputLayer layer) {
        List<String> stored = layer.storedSchema().columnNames();
        List<String> read = layer.schema().columnNames();
        return IntStream.range(0, stored.size())
                .filter(i -> !stored.get(i).equalsIgnoreCase(read.get(i)))
                .boxed()
                .collect(Collectors.toMap(read::get, stored::get));
    }

    /** The {@code --map} that reads the layers again as they were read. */
    public static ColumnMap columnMap(List<SourceTable> sources) {
        Map<String, String> ours = new TreeMap<>();
        sources.forEach(source -> ours.putAll(source.storedNames));
        ours.keySet().removeIf(name -> NetworkColumn.named(name).isEmpty());
        return new ColumnMap(ours);
    }

    /** Writes the edited table back, under the names and with the spellings that the file has. */
    public void save(Layer edited, Layer points, GeoPackageWriter writer) {
        Map<String, String> readNames =
                storedNames.entrySet().stream().collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));
        writer.edit(
                asInFile(edited),
                stored -> table.equals(NetworkTables.POINTS)
                        ? stored
                        : renamed(Spellings.matched(renamed(stored, readNames), points, Job.unwatched()), storedNames));
    }

    /** The columns that saving the edited table would add to a layer of the user's own. */
    public List<String> addedColumns(Layer edited) {
        return new GeoPackageDataStore(file, Job.unwatched()).addedToUsersLayer(asInFile(edited));
    }

    private Layer asInFile(Layer edited) {
        Schema schema = edited.schema();
        // Geometry that only repeats two columns under the user's names must not make a second pair of them.
        boolean derived = !located && CoordinateColumns.arePresent(schema);
        return renamed(
                        derived ? new Layer(new Schema(layer, schema.columns(), null, null), edited.rows()) : edited,
                        storedNames)
                .named(layer);
    }

    private static Layer renamed(Layer layer, Map<String, String> names) {
        Schema schema = layer.schema();
        return new Layer(
                new Schema(
                        schema.name(),
                        schema.columns().stream()
                                .map(column ->
                                        new Column(names.getOrDefault(column.name(), column.name()), column.type()))
                                .toList(),
                        schema.geometry(),
                        schema.crs()),
                layer.rows());
    }
}
