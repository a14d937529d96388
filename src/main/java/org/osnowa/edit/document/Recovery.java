package org.osnowa.edit.document;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.edit.change.Revision;
import org.osnowa.io.FileStamp;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerInput;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.tool.Arguments;

/**
 * Keeps a copy of unsaved work in a folder. A window holds a lock on its copy, so one without a lock was left by a
 * crash.
 */
public final class Recovery {
    private static final String ORIGIN = "recovery-of";
    private static final String ORIGIN_STATE = "recovery-of-state";
    /** Probing a lock that this process holds would release it, on POSIX systems. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path copy;
    private @Nullable FileChannel lock;

    public Recovery(Path folder) {
        this.folder = folder;
        copy = folder.resolve(UUID.randomUUID() + ".gpkg");
    }

    public synchronized void store(Revision revision, LayerStack stack, Optional<FileStamp> origin) {
        try {
            if (lock == null) {
                Files.createDirectories(folder);
                HELD.add(copy);
                lock = FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            }
        } catch (IOException problem) {
            throw FileProblem.writing(copy, problem);
        }
        Saving.copy(
                revision,
                stack,
                copy,
                origin.map(stamp ->
                                Map.of(ORIGIN, stamp.file().toAbsolutePath().toString(), ORIGIN_STATE, stamp.state()))
                        .orElse(Map.of()),
                Job.unwatched());
    }

    /** Once the work is saved, or given up. */
    public synchronized void clear() {
        try {
            Files.deleteIfExists(copy);
            if (lock != null) {
                lock.close();
            }
        } catch (IOException problem) {
            throw FileProblem.writing(copy, problem);
        }
        lock = null;
        HELD.remove(copy);
        discard(copy);
    }

    /** The copies that crashes left, newest first. */
    public List<Path> orphans() {
        return Arrays.stream(requireNonNullElse(
                        folder.toFile().listFiles((in, name) -> name.endsWith(".gpkg")), new File[0]))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .filter(other -> !HELD.contains(other) && isUnlocked(other))
                .toList();
    }

    /** As unsaved work on the project that it was a copy of. */
    public static Document restore(Path orphan, Job job) {
        List<InputLayer> layers = LayerInput.open(List.of(orphan), null, job);
        Map<String, String> options =
                ProjectSettings.among(layers).map(ProjectSettings::options).orElse(Map.of());
        return Document.of(layers, Arguments.NONE, job)
                .recovered(
                        options.containsKey(ORIGIN)
                                ? new FileStamp(Path.of(options.get(ORIGIN)), options.getOrDefault(ORIGIN_STATE, ""))
                                : null);
    }

    /** The project that a copy is of, if it has been saved as one. */
    public static Optional<String> originOf(Path orphan) {
        try {
            return ProjectSettings.among(LayerInput.open(List.of(orphan), null, Job.unwatched()))
                    .map(settings -> settings.options().get(ORIGIN));
        } catch (DataException reportedWhenRestored) {
            return Optional.empty();
        }
    }

    public static void discard(Path orphan) {
        Stream.of(orphan, lockOf(orphan)).forEach(file -> file.toFile().delete());
    }

    private static boolean isUnlocked(Path other) {
        try (FileChannel channel =
                FileChannel.open(lockOf(other), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (IOException notOurs) {
            return false;
        }
    }

    private static Path lockOf(Path copy) {
        return FileNames.companion(copy, "lock");
    }
}
