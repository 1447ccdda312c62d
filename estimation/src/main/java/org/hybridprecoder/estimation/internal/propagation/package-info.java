/** Builds the model of a measurement from an array, a channel and a band. */
@LentTo({"design", "io"})
@NullMarked
package org.hybridprecoder.estimation.internal.propagation;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
