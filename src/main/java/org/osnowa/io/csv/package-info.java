/** Delimited text, in whatever encoding and with whatever separator it was saved. */
@NullMarked
package org.osnowa.io.csv;

import org.jspecify.annotations.NullMarked;
