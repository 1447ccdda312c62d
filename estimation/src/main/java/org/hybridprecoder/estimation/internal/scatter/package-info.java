/** The covariance of a channel's echoes at each point of a region. */
@LentTo("design")
@NullMarked
package org.hybridprecoder.estimation.internal.scatter;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
