/** Holds an adjustment against the accuracy rules of a regulation. */
@NullMarked
package org.osnowa.adjust.standard;

import org.jspecify.annotations.NullMarked;
