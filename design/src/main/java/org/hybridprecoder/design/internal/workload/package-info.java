/** How long a design will take, before any work is spent on it. */
@NullMarked
@LentTo("cli")
package org.hybridprecoder.design.internal.workload;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
