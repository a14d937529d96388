package org.osnowa.core;

/** What the user is told when a job fails. */
public final class Failures {
    private Failures() {}

    /** Whether the failure is the user's to mend, rather than a fault in Osnowa. */
    public static boolean isExpected(Throwable failure) {
        return failure instanceof DataException
                || failure instanceof UsageException
                || failure instanceof OutOfMemoryError;
    }

    public static String message(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "The job needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory that Java has. Grant more with OSNOWA_JAVA_OPTIONS=-Xmx8g or the like.";
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return isExpected(failure)
                ? String.valueOf(failure.getMessage())
                : "Osnowa met a fault of its own; no file was changed. Please report it: " + failure
                        + (trace.length > 0 ? " at " + trace[0] : "");
    }
}
