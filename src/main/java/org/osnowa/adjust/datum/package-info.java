/** The datum of a free network: what the observations leave open, and the inner constraints that settle it. */
@NullMarked
package org.osnowa.adjust.datum;

import org.jspecify.annotations.NullMarked;
