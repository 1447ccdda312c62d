/** Antenna arrays, and the sectors in which their users lie. */
@NullMarked
package org.hybridprecoder.core.array;

import org.jspecify.annotations.NullMarked;
