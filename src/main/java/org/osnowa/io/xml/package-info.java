/** XML, read without fetching anything. */
@NullMarked
package org.osnowa.io.xml;

import org.jspecify.annotations.NullMarked;
