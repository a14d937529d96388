/** Layers as plain tables of rows, whatever file they come from, and the safe replacement of files. */
@NullMarked
package org.osnowa.io.table;

import org.jspecify.annotations.NullMarked;
