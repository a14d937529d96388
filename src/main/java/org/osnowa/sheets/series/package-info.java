/** The built-in series, each described as data: a numbered lattice of base sheets, and the levels that divide them. */
@NullMarked
package org.osnowa.sheets.series;

import org.jspecify.annotations.NullMarked;
