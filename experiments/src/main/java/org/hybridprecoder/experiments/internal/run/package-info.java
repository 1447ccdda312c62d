/** Runs the trials that a sweep still lacks. */
@NullMarked
package org.hybridprecoder.experiments.internal.run;

import org.jspecify.annotations.NullMarked;
