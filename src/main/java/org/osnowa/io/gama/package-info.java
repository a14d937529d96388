/** GNU Gama's XML input format, after the chapter "XML input data format" of the gama-local manual. */
@NullMarked
package org.osnowa.io.gama;

import org.jspecify.annotations.NullMarked;
