/** What the readings show before any adjustment: how repeats agree, and how lines and traverses close. */
@NullMarked
package org.osnowa.fieldwork;

import org.jspecify.annotations.NullMarked;
