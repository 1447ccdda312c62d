/** Reads recordings of the pilots row by row, and writes their estimates. */
@NullMarked
package org.hybridprecoder.io.internal.recording;

import org.jspecify.annotations.NullMarked;
