/** Runs the trials that a sweep still lacks. */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.experiments.internal.run;

import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
