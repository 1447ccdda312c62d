/** Where a user may be, and the twins that a precoder has there. */
@LentTo({"design", "report"})
@NullMarked
package org.hybridprecoder.estimation.internal.region;

import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
