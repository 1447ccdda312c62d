/**
 * Files of named arrays or sheets: MATLAB, Octave, NumPy and Excel. Sizes are checked before memory
 * is taken.
 */
@NullMarked
package org.hybridprecoder.readers.internal.stored;

import org.jspecify.annotations.NullMarked;
