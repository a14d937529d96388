/** Angles, units, positions and their uncertainty. Axes are north and east; angles run clockwise from north. */
@NullMarked
package org.osnowa.geodesy;

import org.jspecify.annotations.NullMarked;
