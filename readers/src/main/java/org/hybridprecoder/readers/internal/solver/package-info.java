/** Files of field solvers and network analysers: patterns, and Touchstone. */
@LentTo("io")
@NullMarked
package org.hybridprecoder.readers.internal.solver;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
