/** AutoCAD's Drawing Exchange Format, as text. */
@NullMarked
package org.osnowa.io.dxf;

import org.jspecify.annotations.NullMarked;
