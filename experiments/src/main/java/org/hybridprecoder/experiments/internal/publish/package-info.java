/** Finished sweeps as tables, charts and a page. */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.experiments.internal.publish;

import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
