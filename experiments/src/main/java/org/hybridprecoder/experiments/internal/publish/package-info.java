/** Finished sweeps as tables, charts and a page. */
@NullMarked
package org.hybridprecoder.experiments.internal.publish;

import org.jspecify.annotations.NullMarked;
