/** The calculations under {@code osnowa calc}. */
@NullMarked
package org.osnowa.tool.calc;

import org.jspecify.annotations.NullMarked;
