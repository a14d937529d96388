package org.osnowa.io.dxf;

import static org.osnowa.core.Message.message;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.format.LayerSet;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerSource;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.PrjFile;

/** Drawings, with x as east. A drawing has no coordinate system, so that lies beside it in a {@code .prj}. */
public final class DxfFormat implements FileFormat {
    @Override
    public String name() {
        return "DXF";
    }

    @Override
    public List<String> extensions() {
        return List.of("dxf");
    }

    @Override
    public LayerSource open(Path file, @Nullable Charset charset, Job job) {
        return LayerSource.of(new Drawing(file, Entity.allOf(file, charset, job), job).layers(PrjFile.read(file, job)));
    }

    @Override
    public boolean holdsSeveral() {
        return true;
    }

    @Override
    public List<Path> parts(Path file) {
        return List.of(file, FileNames.companion(file, "prj"));
    }

    @Override
    public List<String> writtenExtensions() {
        return extensions();
    }

    @Override
    public List<Path> write(Path target, LayerSet output, PendingFiles files, Job job) {
        List<Layer> drawn = output.layers().stream()
                .filter(layer -> layer.schema().geometry() != null)
                .toList();
        if (drawn.stream().allMatch(layer -> layer.bounds().isNull())) {
            throw new DataException(message("There is nothing to draw: no layer has a position."));
        }
        List<String> tables = output.layers().stream()
                .filter(layer ->
                        layer.schema().geometry() == null && !output.results().contains(layer.name()))
                .map(Layer::name)
                .toList();
        if (!tables.isEmpty()) {
            job.warn(message("{0} {0|has|have} no geometry, and {0|is|are} not in the drawing.", tables));
        }
        Crs crs = drawn.get(0).schema().crs();
        for (Layer layer : drawn) {
            Crs own = layer.schema().crs();
            if (crs == null ? own != null : (own == null || !crs.isSameAs(own))) {
                throw new DataException(message(
                        "A drawing has one coordinate system, but {0} and {1} differ; give {--to-crs}.",
                        drawn.get(0).name(), layer.name()));
            }
        }
        files.write(target, temporary -> DxfWriter.write(temporary, drawn, job));
        PrjFile.write(target, crs, files, job);
        return List.of(target);
    }
}
