/** Where a user may be, and the twins that a precoder has there. */
@NullMarked
@LentTo({"design", "io"})
package org.hybridprecoder.core.internal.region;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
