package org.osnowa.network;

/** How the adjustment treats a point's coordinates. */
public enum Role {
    FIXED,
    FREE
}
