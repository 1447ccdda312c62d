/** The paper's figures as sweeps, and the verdicts on its claims. */
@NullMarked
@LentTo("cli")
package org.hybridprecoder.experiments.internal.paper;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
