/** Classical calculations on the plane. */
@NullMarked
package org.osnowa.cogo;

import org.jspecify.annotations.NullMarked;
