package org.osnowa.io;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.format.LayerSet;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerStyle;
import org.osnowa.io.table.PendingFiles;

/** Writes layers in the format that the target's name asks for; a folder takes shapefiles. */
public final class LayerOutput {
    private final Path target;
    private final boolean isFolder;
    private final FileFormat format;

    /** Throws {@link UsageException} for a name that no format writes. */
    public LayerOutput(Path target) {
        this.target = target;
        isFolder = FileNames.meansFolder(target);
        format = Formats.writing(isFolder ? "shp" : FileNames.extension(target))
                .orElseThrow(() -> new UsageException(message(
                        "{0}: the output must be a folder for shapefiles, or one of: {1}",
                        target, Formats.described(FileFormat::writtenExtensions))));
    }

    /** Whether it takes several layers under its one name, as a folder does. */
    public boolean holdsSeveral() {
        return isFolder || format.holdsSeveral();
    }

    public FileFormat format() {
        return format;
    }

    /** Stages the layers, and returns the files or the folder that will hold them; see {@link LayerSet}. */
    public List<Path> write(
            List<Layer> layers,
            Function<Layer, Optional<LayerStyle>> styles,
            Set<String> results,
            PendingFiles files,
            Job job) {
        requireDistinct(layers);
        return format.write(target, new LayerSet(layers, styles, results), files, job);
    }

    public static void requireDistinct(List<Layer> layers) {
        Set<String> names = new HashSet<>();
        for (Layer layer : layers) {
            if (!names.add(layer.name().toLowerCase(Locale.ROOT))) {
                throw new DataException(message("Two layers are named '{0}'. Rename one of the files.", layer.name()));
            }
        }
    }

    /** A line for a tool's report. */
    public static String wrote(List<Path> files) {
        return tr("Wrote {0}", files.stream().map(Path::toString).toList()) + "\n";
    }
}
