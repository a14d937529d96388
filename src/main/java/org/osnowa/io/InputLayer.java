package org.osnowa.io;

import java.nio.file.Path;
import java.util.function.Supplier;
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
    private @Nullable Layer layer;

    InputLayer(Path file, Path argument, Schema schema, Supplier<Layer> reader) {
        this.file = file;
        this.argument = argument;
        this.schema = schema;
        this.reader = reader;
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
