/** Runs the trials that a sweep still lacks. */
@NullMarked
@LentTo("cli")
package org.hybridprecoder.experiments.internal.run;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
