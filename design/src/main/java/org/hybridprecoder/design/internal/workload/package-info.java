/** How long a design will take, before any work is spent on it. */
@LentTo("io")
@NullMarked
package org.hybridprecoder.design.internal.workload;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
