package org.osnowa.io;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.io.table.FileNames;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Schema;

/** A layer of an input file. Its rows are read when first asked for, since a GeoPackage may hold much else. */
public final class InputLayer {
    private final Path file;
    private final Path argument;
    private final Schema schema;
    private final Supplier<Layer> reader;
    private final String stamp;
    private @Nullable Layer layer;

    InputLayer(Path file, Path argument, Schema schema, Supplier<Layer> reader) {
        this.file = file;
        this.argument = argument;
        this.schema = schema;
        this.reader = reader;
        stamp = stamp(file);
    }

    /** Whether another program has changed the file since it was opened here. */
    public boolean isStale() {
        return !stamp(file).equals(stamp);
    }

    private static String stamp(Path file) {
        return Stream.of(file, FileNames.companion(file, "dbf"), Path.of(file + "-wal"))
                .map(Path::toFile)
                .filter(part -> part.length() > 0)
                .map(part -> part.length() + "@" + part.lastModified())
                .collect(joining(" "));
    }

    public Path file() {
        return file;
    }

    /** The file or the folder that the user named. */
    public Path argument() {
        return argument;
    }

    public Schema schema() {
        return schema;
    }

    public String name() {
        return schema.name();
    }

    public synchronized Layer layer() {
        if (layer == null) {
            layer = reader.get();
        }
        return layer;
    }

    /** For messages. */
    public String describe() {
        return FileNames.extension(file).equals("gpkg") ? file + ", layer " + name() : file.toString();
    }
}
