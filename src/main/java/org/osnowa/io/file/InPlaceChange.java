package org.osnowa.io.file;

import java.io.IOException;
import org.osnowa.core.Job;

/** A change to a database that other programs may have open, so that its file must never be replaced. */
@FunctionalInterface
public interface InPlaceChange {
    /** A change that is made, but not yet seen by others. Closing it without a commit undoes it. */
    interface Transaction extends AutoCloseable {
        void commit() throws IOException;

        @Override
        void close();
    }

    /** Locks the file and makes the change. A failure leaves the file as it was, and unlocked. */
    Transaction begin(Job job) throws IOException;
}
