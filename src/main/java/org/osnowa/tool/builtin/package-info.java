/** The built-in tools, and the project that they and the window work on. */
@NullMarked
package org.osnowa.tool.builtin;

import org.jspecify.annotations.NullMarked;
