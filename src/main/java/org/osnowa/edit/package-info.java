/** A network as it is being edited: commands, their history, the analysis that follows them, and the project file. */
@NullMarked
package org.osnowa.edit;

import org.jspecify.annotations.NullMarked;
