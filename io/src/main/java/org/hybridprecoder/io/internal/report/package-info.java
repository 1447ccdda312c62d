/** Offline pages, and their charts. */
@NullMarked
@LentTo({"experiments", "cli"})
package org.hybridprecoder.io.internal.report;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
