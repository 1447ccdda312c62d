/** Matrices in MATLAB, NumPy and text files. */
@LentTo("io")
@NullMarked
package org.hybridprecoder.readers.internal.matrix;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
