/** The covariance of a channel's echoes at each point of a region. */
@NullMarked
package org.hybridprecoder.estimation.internal.scatter;

import org.jspecify.annotations.NullMarked;
