/** Thermal noise, and the noise that errors of the shifters add to it. */
@NullMarked
@LentTo("design")
package org.hybridprecoder.core.internal.noise;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
