/** Results as files and tables. */
@LentTo("experiments")
@NullMarked
package org.hybridprecoder.io.internal.result;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
