package org.osnowa.io.csv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.io.field.CoordinateList;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.format.LayerSet;
import org.osnowa.io.table.LayerSource;
import org.osnowa.io.table.PendingFiles;

/** Text tables, with any separator. */
public final class CsvFormat implements FileFormat {
    @Override
    public String name() {
        return "CSV";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "txt");
    }

    @Override
    public LayerSource open(Path file, @Nullable Charset charset, Job job) {
        return LayerSource.of(List.of(CsvFile.read(file, charset, job)));
    }

    @Override
    public List<String> extensionsInFolders() {
        return List.of("csv");
    }

    @Override
    public List<String> sideExtensions() {
        return List.of("prj");
    }

    @Override
    public List<String> writtenExtensions() {
        return List.of("csv", "txt");
    }

    @Override
    public List<Path> write(Path target, LayerSet output, PendingFiles files, Job job) {
        if (FileNames.extension(target).equals("txt")) {
            return CoordinateList.write(target, output.layers(), files, job);
        }
        return output.writeEach(
                target,
                (file, layer) -> {
                    CsvFile.write(file, layer, files, job);
                    return file;
                },
                job);
    }
}
