/** What moved between surveys of one network. */
@NullMarked
package org.osnowa.adjust.epochs;

import org.jspecify.annotations.NullMarked;
