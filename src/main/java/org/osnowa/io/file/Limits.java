package org.osnowa.io.file;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.osnowa.core.DataException;
import org.osnowa.core.SettingFile;

/** How large and how deep a file may be, so that a damaged one ends in a message and not in a crash. */
public final class Limits {
    /** Of brackets in WKT, and of collections within collections. */
    public static final int DEEPEST = 32;
    /** SQLite takes no more. */
    public static final int MOST_COLUMNS = 2000;

    private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Limits() {}

    /** For what is read whole: as rows, it will take several times its size. */
    public static long largestFile() {
        return Math.min(LARGEST_ARRAY, Runtime.getRuntime().maxMemory() / 4);
    }

    public static void requireSize(long bytes) throws IOException {
        if (bytes > largestFile()) {
            throw new IOException(tr(
                    "it holds more than {0} MB. {1}",
                    largestFile() >> 20,
                    largestFile() == LARGEST_ARRAY
                            ? tr("Split it, or use a GeoPackage.")
                            : tr("That is a quarter of Java's memory; grant more with"
                                    + " OSNOWA_JAVA_OPTIONS=-Xmx8g or the like.")));
        }
    }

    public static byte[] bytesOf(Path file) throws IOException {
        requireSize(Files.size(file));
        return Files.readAllBytes(file);
    }

    public static byte[] bytesOf(SettingFile file) throws IOException {
        Optional<byte[]> kept = file.kept();
        return kept.isPresent() ? kept.get() : bytesOf(file.path());
    }

    public static void requireColumns(int columns, String table) {
        if (columns > MOST_COLUMNS) {
            throw new DataException(message("{0} has more than {1} columns.", table, MOST_COLUMNS));
        }
    }

    /** Throws {@link IllegalArgumentException} for WKT that a recursive parser could not survive. */
    public static void requireShallow(String wkt) {
        int depth = 0;
        for (int i = 0; i < wkt.length(); i++) {
            char letter = wkt.charAt(i);
            depth += letter == '(' || letter == '[' ? 1 : (letter == ')' || letter == ']') && depth > 0 ? -1 : 0;
            if (depth > DEEPEST) {
                throw new IllegalArgumentException(tr("it is nested more than {0} deep", DEEPEST));
            }
        }
    }
}
