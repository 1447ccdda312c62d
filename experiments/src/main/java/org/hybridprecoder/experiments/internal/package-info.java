/** What the command needs of the experiments, beyond their API. */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.experiments.internal;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
