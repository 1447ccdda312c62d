/** Scenario keys, from YAML or options to a checked scenario. */
@NullMarked
@LentTo({"experiments", "cli"})
package org.hybridprecoder.io.internal.scenario;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
