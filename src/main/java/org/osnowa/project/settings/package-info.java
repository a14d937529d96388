/** The settings that commands and the window share: their names and their meaning. */
@NullMarked
package org.osnowa.project.settings;

import org.jspecify.annotations.NullMarked;
