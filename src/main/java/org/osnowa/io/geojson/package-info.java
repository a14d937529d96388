/** GeoJSON, as RFC 7946 defines it. */
@NullMarked
package org.osnowa.io.geojson;

import org.jspecify.annotations.NullMarked;
