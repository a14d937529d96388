package org.osnowa.io.table;

import static org.osnowa.core.Message.message;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.crs.CrsText;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.TextEncoding;

/** The {@code .prj} beside a shapefile or a CSV file, which holds its coordinate system as WKT. */
public final class PrjFile {
    private PrjFile() {}

    public static @Nullable Crs read(Path beside, Job job) {
        Path file = FileNames.companion(beside, "prj");
        try {
            if (!Files.isRegularFile(file)) {
                return null;
            }
            byte[] bytes = Limits.bytesOf(file);
            String wkt = new String(bytes, TextEncoding.of(bytes, file, job)).replace("\ufeff", "");
            Limits.requireShallow(wkt);
            return Crs.ofWkt(wkt, job::warn);
        } catch (IOException | IllegalArgumentException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    /** Refuses to change the one that a drawing shares with another file of its name. */
    public static void write(Path beside, @Nullable Crs crs, PendingFiles files) {
        boolean drawing = FileNames.extension(beside).equals("dxf");
        Optional<Path> sharing = (drawing ? Stream.of("shp", "csv", "txt", "tif", "png", "jpg") : Stream.of("dxf"))
                .map(extension -> FileNames.companion(beside, extension))
                .filter(Files::exists)
                .findFirst();
        Crs theirs = sharing.map(other -> read(other, Job.unwatched())).orElse(null);
        if (sharing.isPresent() && theirs != null) {
            if (crs == null || !theirs.mayBe(crs)) {
                throw new DataException(message(
                        "{0} would change the coordinate system of {1}, since they share"
                                + " one .prj. Choose another name for the output.",
                        beside, sharing.get()));
            }
            return;
        }
        if (crs == null) {
            files.remove(FileNames.companion(beside, "prj"));
        } else {
            files.writeText(FileNames.companion(beside, "prj"), CrsText.esri(crs));
        }
    }
}
