/** Matrices in MATLAB, NumPy and text files. */
@NullMarked
@LentTo("cli")
package org.hybridprecoder.io.internal.matrix;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
