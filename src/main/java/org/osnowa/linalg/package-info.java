/** Sparse symmetric positive definite systems: ordering, supernodal Cholesky factorisation and selected inversion. */
@NullMarked
package org.osnowa.linalg;

import org.jspecify.annotations.NullMarked;
