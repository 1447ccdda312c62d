/** Streams recordings that have a reading for each pilot and subcarrier. */
@LentTo("io")
@NullMarked
package org.hybridprecoder.readers.internal.wideband;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
