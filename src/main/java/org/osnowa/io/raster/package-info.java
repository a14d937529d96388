/** Pictures with a place on the ground: files, sets of tiles and web services. All are read by window. */
@NullMarked
package org.osnowa.io.raster;

import org.jspecify.annotations.NullMarked;
