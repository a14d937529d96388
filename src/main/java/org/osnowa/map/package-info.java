/** Styles and the Java2D renderer, for the screen and for files alike. */
@NullMarked
package org.osnowa.map;

import org.jspecify.annotations.NullMarked;
