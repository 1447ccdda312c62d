/** The methods with which the paper compares Algorithm 1. */
@NullMarked
package org.hybridprecoder.decomposition.internal.baseline;

import org.jspecify.annotations.NullMarked;
