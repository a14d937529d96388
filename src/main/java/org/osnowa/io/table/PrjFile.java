package org.osnowa.io.table;

import static org.osnowa.core.Message.message;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
    private static final List<String> SERVED =
            List.of("shp", "csv", "tsv", "txt", "dxf", "tif", "tiff", "png", "jpg", "jpeg", "gif");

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

    /**
     * Writes the output's system, or removes an earlier one where it has none. A {@code .prj} that is the user's,
     * or that
     * serves another file of the same name, stays; the output is refused unless that gives its system.
     */
    public static void write(Path beside, @Nullable Crs crs, PendingFiles files, Job job) {
        Path file = FileNames.companion(beside, "prj");
        Optional<Path> sharing = sharing(beside);
        if (sharing.isEmpty() && Files.exists(beside) && files.guard().isNamed(beside)) {
            files.guard().addPart(file);
        }
        if (Files.exists(file) && (sharing.isPresent() || !files.guard().mayReplace(file))) {
            Crs theirs = read(beside, Job.unwatched());
            if (crs != null && theirs != null && theirs.mayBe(crs)) {
                return;
            }
            throw sharing.map(other -> new DataException(message(
                            "{0} would change the coordinate system of {1}, since they share {2}."
                                    + " Choose another name for the output.",
                            beside, other, file.getFileName())))
                    .orElseGet(() -> files.guard().refusal(file));
        }
        if (crs == null) {
            files.remove(file);
            return;
        }
        files.writeText(file, CrsText.esri(crs));
        sharing.ifPresent(
                other -> job.warn(message("The new {0} gives its coordinate system to {1} too.", file, other)));
    }

    /** For an output without coordinates, which no {@code .prj} can misplace: removes only Osnowa's own. */
    public static void removeUnused(Path beside, PendingFiles files) {
        Path file = FileNames.companion(beside, "prj");
        if (sharing(beside).isEmpty() && files.guard().mayReplace(file)) {
            files.remove(file);
        }
    }

    /** Another file of the same name that takes its system from the {@code .prj}. */
    private static Optional<Path> sharing(Path beside) {
        return SERVED.stream()
                .filter(extension -> !extension.equals(FileNames.extension(beside)))
                .map(extension -> FileNames.companion(beside, extension))
                .filter(Files::exists)
                .findFirst();
    }
}
