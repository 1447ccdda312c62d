/** How a module says which of its internal packages others may use. */
@NullMarked
@LentTo({"decomposition", "design", "io", "experiments"})
package org.hybridprecoder.core.internal.lending;

import org.jspecify.annotations.NullMarked;
