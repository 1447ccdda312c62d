/** Reads recordings of the pilots row by row, and writes their estimates. */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.io.internal.recording;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
