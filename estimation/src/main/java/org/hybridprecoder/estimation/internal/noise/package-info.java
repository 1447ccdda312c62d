/** Thermal noise, and the noise that errors of the shifters add to it. */
@NullMarked
package org.hybridprecoder.estimation.internal.noise;

import org.jspecify.annotations.NullMarked;
