package org.osnowa.io.geojson;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.format.LayerSet;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerSource;
import org.osnowa.io.table.PendingFiles;

/** One layer to a file, in longitude and latitude on WGS 84. */
public final class GeoJsonFormat implements FileFormat {
    public static final String EXTENSION = "geojson";

    public static Crs system() {
        return Crs.epsg(4326);
    }

    @Override
    public String name() {
        return "GeoJSON";
    }

    @Override
    public List<String> extensions() {
        return List.of(EXTENSION, "json");
    }

    @Override
    public LayerSource open(Path file, @Nullable Charset charset, Job job) {
        return LayerSource.of(List.of(new GeoJsonReader(file, job).read(charset)));
    }

    @Override
    public List<String> extensionsInFolders() {
        return List.of(EXTENSION);
    }

    @Override
    public List<String> writtenExtensions() {
        return List.of(EXTENSION);
    }

    @Override
    public List<Path> write(Path target, LayerSet output, PendingFiles files, Job job) {
        return output.writeEach(
                target,
                (file, layer) -> {
                    Layer inDegrees = GeoJsonWriter.inDegrees(layer, job);
                    files.write(file, temporary -> GeoJsonWriter.write(temporary, inDegrees, job));
                    return file;
                },
                job);
    }
}
