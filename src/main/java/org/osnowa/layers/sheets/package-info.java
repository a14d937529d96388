/** Sheets in any coordinate system: which cover an area, their frames, their measures, their grids. */
@NullMarked
package org.osnowa.layers.sheets;

import org.jspecify.annotations.NullMarked;
