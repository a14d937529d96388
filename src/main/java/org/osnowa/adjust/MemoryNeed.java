package org.osnowa.adjust;

import static org.osnowa.core.Message.message;

import org.osnowa.adjust.model.Equations;
import org.osnowa.core.DataException;

/** Refuses a network that the heap cannot hold before the long work, not in the middle of it. */
final class MemoryNeed {
    /** An observation's residual, its tests and its place in the result. */
    private static final int BYTES_PER_OBSERVATION = 100;
    /** Garbage needs room too, so more is advised than is needed. */
    private static final double ADVISED_SHARE = 1.6;

    private MemoryNeed() {}

    /** The selected inverse takes the factor's place; the fronts in work add about a quarter. */
    static void requireRoom(Equations equations) {
        long more = 5L * Double.BYTES * equations.unknowns().pattern().storedEntries() / 4
                + (long) BYTES_PER_OBSERVATION * equations.model().observationCount();
        long granted = Runtime.getRuntime().maxMemory();
        if (used() + more <= granted) {
            return;
        }
        System.gc();
        long needed = used() + more;
        if (needed > granted) {
            throw new DataException(message(
                    "The adjustment of {0} {0|unknown|unknowns} needs at least {1} MB of memory, and Java has"
                            + " {2} MB. Grant more by setting OSNOWA_JAVA_OPTIONS=-Xmx{3}g before the start.",
                    equations.unknowns().count(),
                    needed >> 20,
                    granted >> 20,
                    ((long) (ADVISED_SHARE * needed) >> 30) + 1));
        }
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
