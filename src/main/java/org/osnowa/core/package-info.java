/** What every other package shares: the two kinds of user error, the running job, and numbers as text. */
@NullMarked
package org.osnowa.core;

import org.jspecify.annotations.NullMarked;
