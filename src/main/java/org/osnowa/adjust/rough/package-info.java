/**
 * Rough coordinates: points are placed one by one from those placed before, in a local frame where control is out of
 * reach.
 */
@NullMarked
package org.osnowa.adjust.rough;

import org.jspecify.annotations.NullMarked;
