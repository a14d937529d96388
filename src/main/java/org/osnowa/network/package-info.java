/** The immutable network: points, and observations that know their own value and derivatives. */
@NullMarked
package org.osnowa.network;

import org.jspecify.annotations.NullMarked;
