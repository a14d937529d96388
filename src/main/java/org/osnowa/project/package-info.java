/** Opening files as a network, adjusting it and saving it: what the commands and the window share. */
@NullMarked
package org.osnowa.project;

import org.jspecify.annotations.NullMarked;
