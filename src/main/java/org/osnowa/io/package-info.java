/** Files of any supported format in and out, and the two tables of a network. */
@NullMarked
package org.osnowa.io;

import org.jspecify.annotations.NullMarked;
