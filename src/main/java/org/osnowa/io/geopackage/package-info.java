/**
 * The OGC GeoPackage Encoding Standard 1.3: features, attribute tables and the R-tree index, with QGIS's table of
 * styles.
 */
@NullMarked
package org.osnowa.io.geopackage;

import org.jspecify.annotations.NullMarked;
