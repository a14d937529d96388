package org.osnowa.io.raster;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Tiles that have come over the network, as files. Failing to keep one never stops the work. */
final class TileCache {
    private static final Duration FRESH = Duration.ofDays(14);
    private static final long MOST_BYTES = 300L << 20;

    private final Path folder;

    /** The oldest beyond the limit are thrown away. */
    TileCache(Path folder) {
        this.folder = folder;
        record Kept(File file, long age) {}
        long bytes = 0;
        for (Kept tile : Stream.ofNullable(folder.toFile().listFiles((any, name) -> name.endsWith(".tile")))
                .flatMap(Arrays::stream)
                .map(file -> new Kept(file, -file.lastModified()))
                .sorted(Comparator.comparingLong(Kept::age))
                .toList()) {
            bytes += tile.file.length();
            if (bytes > MOST_BYTES) {
                tile.file.delete();
            }
        }
    }

    boolean isFresh(URI request) {
        return System.currentTimeMillis() - file(request).toFile().lastModified() < FRESH.toMillis();
    }

    /** However old it is. */
    Optional<byte[]> get(URI request) {
        try {
            return Optional.of(Files.readAllBytes(file(request)));
        } catch (IOException notKept) {
            return Optional.empty();
        }
    }

    /** Returns whether it could be kept. */
    boolean put(URI request, byte[] bytes) {
        try {
            Files.move(
                    Files.write(Files.createTempFile(Files.createDirectories(folder), "new", ".tile"), bytes),
                    file(request),
                    StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException readOnly) {
            return false;
        }
    }

    private Path file(URI request) {
        return folder.resolve(UUID.nameUUIDFromBytes(request.toString().getBytes(StandardCharsets.UTF_8)) + ".tile");
    }
}
