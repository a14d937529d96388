package org.osnowa.io.shapefile;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.WrittenFiles;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.format.LayerSet;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerSource;
import org.osnowa.io.table.LayerStyle;
import org.osnowa.io.table.PendingFiles;

/** Shapefiles and bare DBF tables, singly or as a folder of them. */
public final class ShapefileFormat implements FileFormat {
    @Override
    public String name() {
        return "Shapefile";
    }

    @Override
    public List<String> extensions() {
        return List.of("shp", "dbf");
    }

    @Override
    public LayerSource open(Path file, @Nullable Charset charset, Job job) {
        return LayerSource.of(List.of(new ShapefileDataStore(file, charset, job).read(FileNames.stem(file))));
    }

    @Override
    public List<String> extensionsInFolders() {
        return extensions();
    }

    @Override
    public List<String> sideExtensions() {
        return List.of(
                "dbf", "shx", "prj", "cpg", "qix", "qml", "sld", "sbn", "sbx", "dbt", "fpt", LongFieldNames.EXTENSION);
    }

    @Override
    public List<Path> parts(Path file) {
        return FileNames.extension(file).equals("shp")
                ? List.of(file, FileNames.companion(file, "dbf"))
                : List.of(file);
    }

    @Override
    public List<String> writtenExtensions() {
        return extensions();
    }

    @Override
    public List<Path> write(Path target, LayerSet output, PendingFiles files, Job job) {
        boolean unlisted =
                new WrittenFiles(FileNames.meansFolder(target) ? target : target.resolveSibling("")).isEmpty();
        List<Path> styledByUs = new ArrayList<>();
        BiFunction<Path, Layer, Path> writer = (file, layer) -> {
            LayerStyle style = output.styles().apply(layer).orElse(null);
            if (style != null && ShapefileWriter.hasStyle(file, style)) {
                styledByUs.add(file);
            }
            // Release 0.2.0 did not list its files. Its layers are known by their styles, and its tables by those
            // layers.
            if (output.results().contains(layer.name())
                    && (style == null ? unlisted && !styledByUs.isEmpty() : styledByUs.contains(file))) {
                ShapefileWriter.recognise(file, files.guard());
            }
            ShapefileWriter.write(file, layer, style, files, job);
            return FileNames.companion(file, layer.schema().geometry() == null ? "dbf" : "shp");
        };
        if (!FileNames.meansFolder(target)) {
            return output.writeEach(target, writer, job);
        }
        output.writeEach(name -> target.resolve(FileNames.safe(name) + ".shp"), writer, job);
        return List.of(target);
    }
}
