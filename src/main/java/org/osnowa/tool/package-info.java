/** The plug-in interface. A tool declares its parameters once, and gets from that its sub-command and its form. */
@NullMarked
package org.osnowa.tool;

import org.jspecify.annotations.NullMarked;
