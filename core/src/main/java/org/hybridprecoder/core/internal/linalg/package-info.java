/** Mutable complex matrices, and their factorisations. */
@NullMarked
@LentTo({"backend.ipm", "backend.scs", "decomposition", "design", "io"})
package org.hybridprecoder.core.internal.linalg;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
