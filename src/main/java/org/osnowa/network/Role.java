package org.osnowa.network;

/** How the adjustment treats a point's position, or its height. */
public enum Role {
    FIXED,
    FREE,
    /** Free, and carries the inner constraints of a free network. */
    DATUM,
    /** Its given coordinates are observations. */
    WEIGHTED;

    /** Whether the given coordinates bind the result, rather than only start it. */
    public boolean isControl() {
        return this == FIXED || this == WEIGHTED;
    }
}
