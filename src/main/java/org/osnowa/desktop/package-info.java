/** The window: a thin shell over the tools. */
@NullMarked
package org.osnowa.desktop;

import org.jspecify.annotations.NullMarked;
