/** Which of the planned observations are worth measuring. */
@NullMarked
package org.osnowa.adjust.plan;

import org.jspecify.annotations.NullMarked;
