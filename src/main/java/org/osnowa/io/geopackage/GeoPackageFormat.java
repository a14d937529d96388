package org.osnowa.io.geopackage;

import static org.osnowa.core.Message.message;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.format.LayerSet;
import org.osnowa.io.table.LayerSource;
import org.osnowa.io.table.PendingFiles;

/** GeoPackages, which also serve as project files. */
public final class GeoPackageFormat implements FileFormat {
    public static final String EXTENSION = "gpkg";

    @Override
    public String name() {
        return "GeoPackage";
    }

    @Override
    public List<String> extensions() {
        return List.of(EXTENSION);
    }

    @Override
    public LayerSource open(Path file, @Nullable Charset charset, Job job) {
        GeoPackageDataStore store = new GeoPackageDataStore(file, job);
        List<String> rasters = store.namesOf("2d-gridded-coverage");
        if (!rasters.isEmpty()) {
            job.warn(message(
                    "{0} holds the {1|raster|rasters} {1}, which Osnowa cannot show. Convert {1|it|them} to GeoTIFF.",
                    file, rasters));
        }
        return store;
    }

    @Override
    public boolean holdsSeveral() {
        return true;
    }

    @Override
    public List<Path> parts(Path file) {
        return List.of(file, Path.of(file + "-wal"));
    }

    @Override
    public List<String> writtenExtensions() {
        return extensions();
    }

    @Override
    public List<Path> write(Path target, LayerSet output, PendingFiles files, Job job) {
        GeoPackageWriter.update(target, files, job, writer -> write(output, writer));
        return List.of(target);
    }

    /** Puts the layers in place of earlier results, and of earlier copies of the same names. */
    public static void write(LayerSet output, GeoPackageWriter writer) {
        output.results().forEach(writer::removeResult);
        output.layers()
                .forEach(layer -> writer.put(
                        layer,
                        output.results().contains(layer.name())
                                ? GeoPackageWriter.Mark.RESULT
                                : GeoPackageWriter.Mark.COPY,
                        output.styles().apply(layer).orElse(null)));
    }
}
