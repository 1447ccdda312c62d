/** The paper's figures as sweeps, and the verdicts on its claims. */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.experiments.internal.paper;

import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
