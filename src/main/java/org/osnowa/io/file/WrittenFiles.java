package org.osnowa.io.file;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * The list, kept in each output folder, of the files that Osnowa wrote there under names of its own choosing. Each has
 * its size and checksum, so a file that its user has changed since no longer counts as Osnowa's.
 */
public final class WrittenFiles {
    private static final String NAME = ".osnowa-files";

    private final Path folder;
    private final Map<String, String> checksums = new TreeMap<>();

    /** A list that is missing or damaged names no files, so that none is replaced. */
    public WrittenFiles(Path folder) {
        this.folder = folder;
        try {
            for (String line : Files.readAllLines(file())) {
                String[] parts = line.split(" ", 2);
                if (parts.length == 2) {
                    checksums.put(parts[1], parts[0]);
                }
            }
        } catch (IOException none) {
            checksums.clear();
        }
    }

    public Path file() {
        return folder.resolve(NAME);
    }

    public boolean isEmpty() {
        return checksums.isEmpty();
    }

    boolean lists(Path written) {
        return checksums.containsKey(String.valueOf(written.getFileName()));
    }

    /** Whether the file is on the list, and is still as it was written. */
    boolean vouchesFor(Path written) {
        try {
            return lists(written) && checksum(written).equals(checksums.get(String.valueOf(written.getFileName())));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /**
     * Writes the list as it will be after a commit. Files that are gone are dropped from it.
     *
     * @param added for each new file, the temporary file that has its contents
     */
    public void write(Path list, Map<Path, Path> added) throws IOException {
        Set<String> present = Set.of(requireNonNullElse(folder.toFile().list(), new String[0]));
        checksums.keySet().retainAll(present);
        for (Map.Entry<Path, Path> file : added.entrySet()) {
            checksums.put(String.valueOf(file.getKey().getFileName()), checksum(file.getValue()));
        }
        Files.write(
                list,
                checksums.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .toList());
    }

    private static String checksum(Path file) throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            long size = bytes.transferTo(OutputStream.nullOutputStream());
            return size + ":" + Long.toHexString(bytes.getChecksum().getValue());
        }
    }
}
