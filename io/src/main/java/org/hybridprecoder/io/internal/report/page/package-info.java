/** One offline page, and the charts and pictures on it. */
@LentTo("experiments")
@NullMarked
package org.hybridprecoder.io.internal.report.page;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
