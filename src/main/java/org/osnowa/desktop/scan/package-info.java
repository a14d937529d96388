/** Checking and correcting the corners of scanned sheets by eye. */
@NullMarked
package org.osnowa.desktop.scan;

import org.jspecify.annotations.NullMarked;
