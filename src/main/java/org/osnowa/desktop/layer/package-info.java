/** The list of the map's layers, and what can be done to one. */
@NullMarked
package org.osnowa.desktop.layer;

import org.jspecify.annotations.NullMarked;
