/**
 * Reads wiring and shifter states, from tables and from Touchstone files, and puts a user's
 * matrices on the hardware that is stated.
 */
@LentTo("io")
@NullMarked
package org.hybridprecoder.readers.internal.hardware;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
