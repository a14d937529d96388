package org.osnowa.io.shapefile;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.WriteGuard;
import org.osnowa.io.file.WrittenFiles;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.format.LayerSet;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerSource;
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
        BiFunction<Path, Layer, Path> writer = (file, layer) -> {
            ShapefileWriter.write(file, layer, output.styles().apply(layer).orElse(null), files, job);
            return FileNames.companion(file, layer.schema().geometry() == null ? "dbf" : "shp");
        };
        boolean toFolder = FileNames.meansFolder(target);
        Function<String, Path> named = name -> toFolder
                ? target.resolve(FileNames.safe(name) + ".shp")
                : target.resolveSibling(FileNames.stem(target) + "_" + FileNames.safe(name) + ".shp");
        recogniseEarlier(output, named, files.guard());
        if (!toFolder) {
            return output.writeEach(target, writer, job);
        }
        output.writeEach(named, writer, job);
        return List.of(target);
    }

    /**
     * Release 0.2.0 did not list its files. Its layers of results are known by their styles, and its tables by those
     * layers.
     */
    private static void recogniseEarlier(LayerSet output, Function<String, Path> named, WriteGuard guard) {
        List<Layer> results = output.layers().stream()
                .filter(layer -> output.results().contains(layer.name()))
                .toList();
        Predicate<Layer> styledByUs = layer -> output.styles()
                .apply(layer)
                .filter(style -> ShapefileWriter.hasStyle(named.apply(layer.name()), style))
                .isPresent();
        if (results.stream().anyMatch(styledByUs)
                && new WrittenFiles(named.apply("any").resolveSibling("")).isEmpty()) {
            results.stream()
                    .filter(styledByUs.or(layer -> output.styles().apply(layer).isEmpty()))
                    .forEach(layer -> ShapefileWriter.recognise(named.apply(layer.name()), guard));
        }
    }
}
