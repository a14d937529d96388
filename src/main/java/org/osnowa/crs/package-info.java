/** Coordinate reference systems, on GeoTools. Whatever their official axis order, systems here are east first. */
@NullMarked
package org.osnowa.crs;

import org.jspecify.annotations.NullMarked;
