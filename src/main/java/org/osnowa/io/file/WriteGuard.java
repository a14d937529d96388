package org.osnowa.io.file;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.RealPath;

/**
 * Decides about every file that a run would replace or delete. An input is never touched. An output that the user named
 * is replaced. A file whose name Osnowa chose is replaced only if Osnowa wrote it.
 */
public final class WriteGuard {
    private final Set<Path> inputs = new HashSet<>();
    private final Set<Job> readers = new HashSet<>();
    private final Set<Path> named = new HashSet<>();
    private final Set<Path> parts = new HashSet<>();
    private final Set<Path> earlier = new HashSet<>();

    private final Map<Path, WrittenFiles> folders = new HashMap<>();
    private boolean knowsNames;

    public void addInput(Path file) {
        inputs.add(RealPath.of(file));
    }

    /** All that the job reads, before or after this call, counts as input. */
    public void addInputsOf(Job job) {
        readers.add(job);
    }

    /** The outputs that the user named. Until this is called, a program is taken to have named all that it writes. */
    public void addNamed(Collection<Path> outputs) {
        knowsNames = true;
        outputs.forEach(output -> named.add(RealPath.of(output)));
    }

    /** For a file that is a mere part of one that may be replaced, such as a shapefile's index. */
    public void addPart(Path part) {
        parts.add(RealPath.of(part));
    }

    /** For a file that shows signs of being Osnowa's. They count where its folder's list does not have it. */
    public void addEarlierOutput(Path file) {
        earlier.add(RealPath.of(file));
    }

    public boolean isInput(Path file) {
        return inputs.contains(RealPath.of(file)) || readers.stream().anyMatch(job -> job.hasInput(file));
    }

    public boolean isNamed(Path file) {
        return !knowsNames || named.contains(RealPath.of(file));
    }

    public boolean mayReplace(Path file) {
        return !isInput(file) && (!Files.exists(file) || isNamed(file) || isOurs(RealPath.of(file)));
    }

    private boolean isOurs(Path real) {
        WrittenFiles written = folders.computeIfAbsent(requireNonNull(real.getParent()), WrittenFiles::new);
        return parts.contains(real) || (written.lists(real) ? written.vouchesFor(real) : earlier.contains(real));
    }

    /** The error for a file that may not be replaced. */
    public DataException refusal(Path file) {
        return new DataException(
                isInput(file)
                        ? message(
                                "{0} is an input, and would be overwritten. Choose another name for the output.", file)
                        : message(
                                "{0} is a file of your own, or was changed after Osnowa wrote it, and would be lost."
                                        + " Move it away, or choose another name for the output.",
                                file));
    }
}
