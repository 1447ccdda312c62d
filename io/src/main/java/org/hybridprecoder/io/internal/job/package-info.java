/**
 * What the commands do, for any caller. A job reads its inputs, computes a result and prints
 * nothing; the result writes its files only when it is asked to.
 */
@LentTo({"experiments", "cli"})
@NullMarked
package org.hybridprecoder.io.internal.job;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
