/** The paper's figures as sweeps, and the verdicts on its claims. */
@NullMarked
package org.hybridprecoder.experiments.internal.paper;

import org.jspecify.annotations.NullMarked;
