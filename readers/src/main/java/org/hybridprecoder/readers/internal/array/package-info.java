/** Arrays in users' files: layouts, measured responses, and the patterns of field solvers. */
@LentTo("io")
@NullMarked
package org.hybridprecoder.readers.internal.array;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
