/** Excel workbooks, read as the text tables that their sheets would be. */
@NullMarked
package org.osnowa.io.xlsx;

import org.jspecify.annotations.NullMarked;
