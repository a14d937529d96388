/** Map sheet series: which sheet shows a point, and where its frame lies. */
@NullMarked
package org.osnowa.sheets;

import org.jspecify.annotations.NullMarked;
