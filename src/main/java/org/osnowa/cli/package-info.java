/** The command line: a thin shell over the tools. */
@NullMarked
package org.osnowa.cli;

import org.jspecify.annotations.NullMarked;
