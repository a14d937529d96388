/** Least-squares adjustment of a network, its statistics, and the diagnosis of a network that cannot be adjusted. */
@NullMarked
package org.osnowa.adjust;

import org.jspecify.annotations.NullMarked;
