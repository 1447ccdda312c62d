/** Finished sweeps as tables, charts and a page. */
@NullMarked
@LentTo("cli")
package org.hybridprecoder.experiments.internal.publish;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
