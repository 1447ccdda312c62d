/**
 * Rounds of pilots: a list of beams for them, and the choice of each round from the readings so
 * far.
 */
@NullMarked
package org.hybridprecoder.tracking;

import org.jspecify.annotations.NullMarked;
