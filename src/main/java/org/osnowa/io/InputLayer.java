package org.osnowa.io;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Account;
import org.osnowa.crs.Crs;
import org.osnowa.io.field.FieldFormat;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Schema;

/** A layer of an input file. Its rows are read when first asked for, since a GeoPackage may hold much else. */
public final class InputLayer {
    private final Path file;
    private final Path argument;
    private final FileFormat format;
    private final @Nullable InputLayer unchanged;
    private final Schema schema;
    private final Supplier<Layer> reader;
    private final FileStamp stamp;
    private @Nullable Layer layer;

    InputLayer(Path file, Path argument, FileFormat format, Schema schema, Supplier<Layer> reader) {
        this(FileStamp.of(file), argument, format, null, schema, reader);
    }

    private InputLayer(
            FileStamp stamp,
            Path argument,
            FileFormat format,
            @Nullable InputLayer unchanged,
            Schema schema,
            Supplier<Layer> reader) {
        this.format = format;
        this.unchanged = unchanged;
        this.stamp = stamp;
        file = stamp.file();
        this.argument = argument;
        this.schema = schema;
        this.reader = reader;
    }

    /** The file as it was when it was opened here. */
    public FileStamp stamp() {
        return stamp;
    }

    /** The change must give the same columns for the layer's rows as for none. */
    public InputLayer changed(UnaryOperator<Layer> change) {
        return new InputLayer(
                stamp,
                argument,
                format,
                asStored(),
                change.apply(new Layer(schema, List.of())).schema(),
                () -> change.apply(layer()));
    }

    /** The same numbers, declared to be in this system. */
    public InputLayer in(Crs crs) {
        return changed(whole -> whole.in(crs));
    }

    public Path file() {
        return file;
    }

    /** The file or the folder that the user named. */
    public Path argument() {
        return argument;
    }

    public FileFormat format() {
        return format;
    }

    public Schema schema() {
        return schema;
    }

    /** As it is in the file, before any column was given another name. */
    public Schema storedSchema() {
        return asStored().schema;
    }

    /** As it was read from the file, before any change. */
    public InputLayer asStored() {
        return unchanged == null ? this : unchanged;
    }

    public String name() {
        return schema.name();
    }

    public synchronized boolean isRead() {
        return layer != null;
    }

    public synchronized Layer layer() {
        if (layer == null) {
            layer = reader.get();
        }
        return layer;
    }

    /** For the account. */
    public Account.Unused asUnused() {
        return new Account.Unused(
                file.toString(),
                sharesItsFile() || format instanceof FieldFormat
                        ? message("the layer {0}", name())
                        : message("the whole file"),
                1,
                List.of());
    }

    /** For messages. */
    public String describe() {
        return sharesItsFile() ? tr("{0}, layer {1}", file, name()) : file.toString();
    }

    /** Whether its file is of a kind that may hold much else. */
    public boolean sharesItsFile() {
        return format.holdsSeveral();
    }
}
