/**
 * Plain numbers: their arithmetic, text, checksums and random streams. It depends on nothing else.
 */
@NullMarked
@LentTo({"backend.ipm", "decomposition", "design", "io", "experiments", "cli"})
package org.hybridprecoder.core.internal.number;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
