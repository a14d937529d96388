/** What a tool tells the window about its form, beyond its parameters. */
@NullMarked
package org.osnowa.project.form;

import org.jspecify.annotations.NullMarked;
