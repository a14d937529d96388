/** The network as equations: numbered points and unknowns, linearised observations and their normal equations. */
@NullMarked
package org.osnowa.adjust.model;

import org.jspecify.annotations.NullMarked;
