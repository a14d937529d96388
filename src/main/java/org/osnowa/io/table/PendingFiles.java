package org.osnowa.io.table;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.RealPath;
import org.osnowa.io.file.Commit;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.InPlaceChange;
import org.osnowa.io.file.WriteGuard;
import org.osnowa.io.file.WrittenFiles;

/**
 * The output of one run. Each file is written under a temporary name beside its target, and all are moved into place by
 * {@link #commit}; closing without it leaves everything as it was. An existing GeoPackage is changed in place instead,
 * in one transaction.
 *
 * <p>No input of the run is ever replaced. Where a tool is run, a file that its user did not name is replaced only if
 * Osnowa wrote it.
 */
public final class PendingFiles implements AutoCloseable {
    /** Writes one file's contents to the given path. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(Path temporary) throws IOException;
    }

    private record Change(Path target, InPlaceChange change, Job job) {}

    private final Map<Path, Path> temporaries = new LinkedHashMap<>();
    private final Map<Path, Change> changes = new LinkedHashMap<>();
    private final Map<Path, InPlaceChange.Transaction> transactions = new LinkedHashMap<>();
    private final List<Path> obsolete = new ArrayList<>();
    private final Deque<Path> newFolders = new ArrayDeque<>();
    private final Set<Path> updated = new HashSet<>();
    private final WriteGuard guard = new WriteGuard();

    /** Commits what the work writes, unless it fails or the job is cancelled. */
    public static <T> T committing(Function<PendingFiles, T> work, Job job) {
        try (PendingFiles files = new PendingFiles()) {
            files.guard.addInputsOf(job);
            T result = work.apply(files);
            job.stopIfCancelled();
            files.commit();
            return result;
        }
    }

    /** Refuses any later attempt to replace this file. */
    public void protect(Path input) {
        guard.addInput(input);
    }

    /** Returns what decides about each file. This serves Osnowa's own writers, and is not kept compatible. */
    public WriteGuard guard() {
        return guard;
    }

    /** As {@link #protect}, for a file that may not exist. */
    public void protectIfPresent(Path file) {
        if (Files.exists(file)) {
            protect(file);
        }
    }

    /** Stages a file. Throws {@link DataException} for a protected one, or where writing fails. */
    public void write(Path target, Contents contents) {
        if (guard.isInput(target)) {
            throw guard.refusal(target);
        }
        boolean replaceable = guard.mayReplace(target);
        stage(target, temporary -> {
            contents.writeTo(temporary);
            // The same bytes again harm nothing, whoever wrote them first.
            if (!replaceable && Files.mismatch(temporary, target) >= 0) {
                throw guard.refusal(target);
            }
        });
    }

    /** For contents that carry over what the file holds, which makes it safe for an input too. */
    public void update(Path target, Contents contents) {
        stage(target, contents);
        updated.add(RealPath.of(target));
    }

    /** A run may go on after one file has failed, so nothing of that file must stay for the commit. */
    private void stage(Path target, Contents contents) {
        requireUnused(target);
        refuseGeoPackage(target);
        try {
            attempt(target, () -> contents.writeTo(createTemporary(RealPath.of(target))));
        } catch (RuntimeException failure) {
            Optional.ofNullable(temporaries.remove(RealPath.of(target)))
                    .ifPresent(left -> left.toFile().delete());
            throw failure;
        }
    }

    /** Stages a change to an existing database. This serves Osnowa's own writers, and is not kept compatible. */
    public void change(Path target, InPlaceChange change, Job job) {
        requireUnused(target);
        attempt(target, () -> requireWritable(RealPath.of(target)));
        changes.put(RealPath.of(target), new Change(target, change, job));
    }

    private void requireUnused(Path target) {
        if (temporaries.containsKey(RealPath.of(target)) || changes.containsKey(RealPath.of(target))) {
            throw new DataException(
                    message("{0} would be written twice. Give the outputs, or their layers, different names.", target));
        }
    }

    /** A program that has it open would go on writing to the old file, or put its log into the new one. */
    private static void refuseGeoPackage(Path target) {
        if (FileNames.extension(target).equals("gpkg") && target.toFile().length() > 0) {
            throw new DataException(
                    message("{0} is a GeoPackage, and is never replaced whole. Choose another name.", target));
        }
    }

    /** Stages a text in UTF-8. Throws as {@link #write} does. */
    public void writeText(Path target, String text) {
        write(target, temporary -> Files.writeString(temporary, text));
    }

    /**
     * Deletes the file at the commit, if it exists and is neither an input nor written by this run. The commit fails if
     * it is a file of the user's own.
     */
    public void remove(Path target) {
        obsolete.add(RealPath.of(target));
    }

    /** The files that are there now, and that the commit would replace or change. */
    public List<Path> replaced() {
        return Stream.concat(temporaries.keySet().stream(), changes.keySet().stream())
                .filter(Files::exists)
                .toList();
    }

    /**
     * Locks the existing GeoPackages and makes their changes, which others see only after {@link #commit}. That calls
     * this itself; an earlier call lets this job show the progress and hear the warnings.
     */
    public void prepare(Job job) {
        changes.values().forEach(change -> begin(change, job));
    }

    private void begin(Change change, Job job) {
        if (!transactions.containsKey(change.target)) {
            attempt(change.target, () -> transactions.put(change.target, change.change.begin(job)));
        }
    }

    /** Moves all into place. Throws {@link DataException} where that fails. */
    public void commit() {
        obsolete.removeIf(target -> temporaries.containsKey(target) || guard.isInput(target));
        requireHarmless();
        listChosenNames();
        temporaries.forEach((target, temporary) -> attempt(target, () -> {
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }));
        changes.values().forEach(change -> begin(change, change.job));
        temporaries.keySet().forEach(PendingFiles::refuseGeoPackage);
        transactions.forEach((target, transaction) -> attempt(target, transaction::commit));
        endTransactions();

        Stream.concat(temporaries.keySet().stream(), obsolete.stream())
                .map(target -> requireNonNull(target.getParent()))
                .distinct()
                .toList()
                .forEach(this::commitIn);
        temporaries.clear();
        obsolete.clear();
        newFolders.clear();
    }

    /** An input may have been read only after the output of its name was staged. */
    private void requireHarmless() {
        Optional<Path> harmed = Stream.concat(
                        temporaries.keySet().stream()
                                .filter(target -> guard.isInput(target) && !updated.contains(target)),
                        obsolete.stream().filter(target -> !guard.mayReplace(target)))
                .findFirst();
        if (harmed.isPresent()) {
            throw guard.refusal(harmed.get());
        }
    }

    private void listChosenNames() {
        Map<Path, Map<Path, Path>> byFolder = new LinkedHashMap<>();
        temporaries.forEach((target, temporary) -> {
            if (!guard.isNamed(target) && !updated.contains(target)) {
                byFolder.computeIfAbsent(requireNonNull(target.getParent()), folder -> new HashMap<>())
                        .put(target, temporary);
            }
        });
        byFolder.forEach((folder, added) -> {
            WrittenFiles written = new WrittenFiles(folder);
            update(written.file(), list -> written.write(list, added));
        });
    }

    private void commitIn(Path folder) {
        Map<Path, Path> here = new LinkedHashMap<>(temporaries);
        here.keySet().removeIf(target -> !folder.equals(target.getParent()));
        attempt(
                here.size() == 1 ? here.keySet().iterator().next() : folder,
                () -> Commit.apply(
                        folder,
                        here,
                        obsolete.stream()
                                .filter(target -> folder.equals(target.getParent()))
                                .toList(),
                        () -> temporaries.keySet().removeAll(here.keySet())));
    }

    @Override
    public void close() {
        endTransactions();
        Stream.concat(temporaries.values().stream(), newFolders.stream())
                .forEach(left -> left.toFile().delete());
    }

    private void endTransactions() {
        transactions.values().forEach(InPlaceChange.Transaction::close);
        transactions.clear();
        changes.clear();
    }

    private static void requireWritable(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException(tr("it is a folder"));
        }
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException(tr("it is not an ordinary file"));
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
    }

    private Path createTemporary(Path target) throws IOException {
        requireWritable(target);
        createFolder(requireNonNull(target.getParent()));
        if (temporaries.keySet().stream().noneMatch(other -> target.getParent().equals(other.getParent()))) {
            Commit.finishInterrupted(target.getParent());
        }
        Path temporary = Commit.newFile(requireNonNull(target.getParent()));
        temporaries.put(target, temporary);
        if (Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
        return temporary;
    }

    private void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            createFolder(requireNonNull(folder.getParent()));
            newFolders.addFirst(Files.createDirectory(folder));
        }
    }

    /** Returns whether both lead to one file, through links too. */
    public static boolean isSame(Path first, Path second) {
        return RealPath.of(first).equals(RealPath.of(second));
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void attempt(Path target, Step step) {
        try {
            step.run();
        } catch (IOException problem) {
            throw FileProblem.writing(target, problem);
        }
    }
}
