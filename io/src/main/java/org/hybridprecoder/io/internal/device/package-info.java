/** The files of calibrations and selections. */
@NullMarked
package org.hybridprecoder.io.internal.device;

import org.jspecify.annotations.NullMarked;
