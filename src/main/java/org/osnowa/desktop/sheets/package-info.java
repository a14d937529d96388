/** Map sheets in the window: their grid, picking them on the map, and what is done with those. */
@NullMarked
package org.osnowa.desktop.sheets;

import org.jspecify.annotations.NullMarked;
