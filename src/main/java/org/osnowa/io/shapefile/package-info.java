/** The shapefile, after the "ESRI Shapefile Technical Description", with MapServer's quadtree index. */
@NullMarked
package org.osnowa.io.shapefile;

import org.jspecify.annotations.NullMarked;
