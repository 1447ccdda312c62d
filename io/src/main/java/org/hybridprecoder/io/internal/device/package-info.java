/** The files of calibrations and selections. */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.io.internal.device;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
