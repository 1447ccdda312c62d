/** Finds the point that fits some received pilots best. */
@NullMarked
package org.hybridprecoder.estimation.internal.estimate;

import org.jspecify.annotations.NullMarked;
