/** The base map's data: outlines from Natural Earth and towns from GeoNames. Each is read when it is first wanted. */
@NullMarked
package org.osnowa.layers.base;

import org.jspecify.annotations.NullMarked;
