package org.osnowa.io.field;

import org.osnowa.geodesy.Unit;

/** Those that a file has last stated. */
record Units(Unit length, Unit angle) {}
