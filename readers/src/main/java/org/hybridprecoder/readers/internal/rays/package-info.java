/** Reads the rays that a ray tracer lists for its users. */
@LentTo({"io", "experiments"})
@NullMarked
package org.hybridprecoder.readers.internal.rays;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
