package org.osnowa.edit.document;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.osnowa.core.Home;

/** A file for Osnowa's own faults, which a user can send with a report. Failing to write it never stops the work. */
public record FaultLog(Path file) {
    /** Beyond this it starts anew, so that a fault that repeats cannot fill the disk. */
    private static final int LARGEST_BYTES = 1 << 20;

    public synchronized void add(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(
                    file,
                    Instant.now() + "  Osnowa " + Home.version() + ", Java " + Runtime.version() + ", "
                            + System.getProperty("os.name") + "\n" + trace + "\n",
                    StandardOpenOption.CREATE,
                    file.toFile().length() > LARGEST_BYTES
                            ? StandardOpenOption.TRUNCATE_EXISTING
                            : StandardOpenOption.APPEND);
        } catch (IOException readOnly) {
            // The user has been told of the fault all the same.
        }
    }
}
