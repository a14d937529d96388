/** Reads geoid grids. */
@NullMarked
package org.osnowa.io.geoid;

import org.jspecify.annotations.NullMarked;
