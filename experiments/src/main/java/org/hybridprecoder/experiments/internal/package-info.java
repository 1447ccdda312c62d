/** What the command needs of the experiments, beyond their API. */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.experiments.internal;

import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
