/** What an array's model must tell of its response. */
@LentTo({"estimation", "calibration", "tracking", "readers", "io"})
@NullMarked
package org.hybridprecoder.core.internal.manifold;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
