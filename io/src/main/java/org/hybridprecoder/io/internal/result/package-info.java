/** Results as files and tables. */
@NullMarked
@LentTo({"experiments", "cli"})
package org.hybridprecoder.io.internal.result;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
