/** GeoTools' DataStore interface over layers, shared by the shapefile and the GeoPackage. */
@NullMarked
package org.osnowa.io.store;

import org.jspecify.annotations.NullMarked;
