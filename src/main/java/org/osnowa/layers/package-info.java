/** Networks and their results as layers, ready to be written or drawn. */
@NullMarked
package org.osnowa.layers;

import org.jspecify.annotations.NullMarked;
