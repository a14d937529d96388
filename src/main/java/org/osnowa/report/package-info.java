/** Results for people and for programs: the readable summary and JSON. */
@NullMarked
package org.osnowa.report;

import org.jspecify.annotations.NullMarked;
