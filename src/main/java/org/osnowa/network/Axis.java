package org.osnowa.network;

/** The three coordinates. */
public enum Axis {
    NORTH,
    EAST,
    HEIGHT
}
