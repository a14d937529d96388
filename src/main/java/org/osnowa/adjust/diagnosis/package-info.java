/** Why a network cannot be adjusted, in words that name the points and the cure. */
@NullMarked
package org.osnowa.adjust.diagnosis;

import org.jspecify.annotations.NullMarked;
