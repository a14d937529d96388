/** The condition method: one condition for each redundant observation, solved for correlates. */
@NullMarked
package org.osnowa.adjust.condition;

import org.jspecify.annotations.NullMarked;
