/** Scanned map sheets: finding the neat line in the picture, and placing the picture by it. */
@NullMarked
package org.osnowa.scan;

import org.jspecify.annotations.NullMarked;
