package org.osnowa.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osnowa.core.Job;

/** While it is open, Ctrl-C cancels the job and lets it clear its temporary files before the program ends. */
final class Interruption {
    private static final int PATIENCE_SECONDS = 20;

    private final CountDownLatch unwound = new CountDownLatch(1);
    private final Thread hook;

    Interruption(Job job) {
        hook = new Thread(() -> {
            job.cancel();
            awaitUnwinding();
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void awaitUnwinding() {
        try {
            unwound.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }

    void close() {
        unwound.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyEnding) {
            // The hook is running, and now returns.
        }
    }
}
