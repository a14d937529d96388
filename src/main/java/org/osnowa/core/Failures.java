package org.osnowa.core;

import static org.osnowa.core.Message.tr;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** What the user is told when a job fails. */
public final class Failures {
    private static volatile Consumer<Throwable> log = fault -> {};

    private Failures() {}

    /** From now on each fault of Osnowa's own that is put into words goes to this log too, as does a lack of memory. */
    public static void logTo(Consumer<Throwable> receiver) {
        log = receiver;
    }

    /** Whether the failure is the user's to mend, rather than a fault in Osnowa. */
    public static boolean isExpected(Throwable failure) {
        return failure instanceof DataException
                || failure instanceof UsageException
                || failure instanceof OutOfMemoryError;
    }

    public static Message message(Throwable failure) {
        if (failure instanceof DataException data) {
            return data.message();
        }
        return failure instanceof UsageException usage ? usage.message() : Message.plain(text(failure));
    }

    public static String text(Throwable failure) {
        if (!(failure instanceof DataException
                || failure instanceof UsageException
                || failure instanceof CancellationException)) {
            log.accept(failure);
        }
        if (failure instanceof OutOfMemoryError) {
            return tr(
                    "The job needs more than the {0} MB of memory that Java has. Grant"
                            + " more with OSNOWA_JAVA_OPTIONS=-Xmx8g or the like.",
                    Runtime.getRuntime().maxMemory() >> 20);
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return isExpected(failure)
                ? String.valueOf(failure.getMessage())
                : tr(
                        "Osnowa met a fault of its own; no file was changed. Please report it: {0}{1}",
                        failure, trace.length > 0 ? " " + tr("at {0}", trace[0]) : "");
    }
}
